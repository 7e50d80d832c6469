#include "import/sql/catalog.h"

#include "import/common/words.h"

namespace accltl::importer::sql {
namespace {

/// MySQL's limit, the highest of the three databases' defaults.
constexpr std::size_t mostColumns = 4096;

bool sameSchema(const std::string& left, const std::string& right) {
    const auto isDefault = [](const std::string& schema) { return schema.empty() || isAmong(schema, "public main"); };
    return left == right || (isDefault(left) && isDefault(right));
}

bool includes(const std::vector<Name>& names, const Name& name) {
    return std::ranges::any_of(names, [&](const Name& each) { return each.resembles(name); });
}

void replaceName(std::vector<Name>& names, const Name& old, const Name& name) {
    std::ranges::replace_if(
        names, [&](const Name& each) { return each.resembles(old); }, name);
}

auto isNamed(std::string_view constraint) {
    return [constraint](const auto& each) { return equalsIgnoringCase(each.name, constraint); };
}

bool restsOn(const ForeignKey& key, const std::vector<Index>& indexes) {
    return std::ranges::any_of(indexes, [&](const Index& index) {
        if (key.targetColumns.empty())
            return index.kind == IndexKind::primary;
        return index.kind != IndexKind::plain &&
               std::ranges::is_permutation(index.columns, key.targetColumns, &Name::resembles);
    });
}

} // namespace

bool Name::sameAs(const Name& other) const {
    return resembles(other) && (quoted ? text : lowerCase(text)) == (other.quoted ? other.text : lowerCase(other.text));
}

bool Name::resembles(const Name& other) const {
    return equalsIgnoringCase(text, other.text);
}

std::optional<std::size_t> TableDefinition::find(const Name& column) const {
    for (const auto matches : {&Name::sameAs, &Name::resembles})
        for (std::size_t at = 0; at < columns.size(); ++at)
            if ((columns[at].name.*matches)(column))
                return at;
    return std::nullopt;
}

std::size_t TableDefinition::position(const Name& column) const {
    if (const std::optional<std::size_t> at = find(column))
        return *at;
    throw Refusal(column.place, Message::tr("“%1” has no column “%2”.", name.text, column.text));
}

void TableDefinition::add(TableColumn column) {
    const std::optional<std::size_t> at = find(column.name);
    if (at && columns[*at].name.sameAs(column.name))
        columns[*at] = std::move(column);
    else if (columns.size() < mostColumns)
        columns.push_back(std::move(column));
    else
        throw Refusal(column.name.place, Message::tr("A table of over %1 columns is refused.", mostColumns));
}

void TableDefinition::dropColumn(const Name& column) {
    if (const std::optional<std::size_t> at = find(column))
        columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(*at));
    std::erase_if(indexes, [&](const Index& index) { return includes(index.columns, column); });
    std::erase_if(foreignKeys, [&](const ForeignKey& key) { return includes(key.columns, column); });
}

bool TableDefinition::hasConstraint(const std::string& constraint) const {
    return std::ranges::any_of(indexes, isNamed(constraint)) || std::ranges::any_of(foreignKeys, isNamed(constraint));
}

void TableDefinition::dropConstraint(const std::string& constraint) {
    std::erase_if(indexes, isNamed(constraint));
    std::erase_if(foreignKeys, isNamed(constraint));
}

void TableDefinition::renameConstraint(const std::string& constraint, const std::string& newName) {
    const auto rename = [&](auto& each) {
        if (equalsIgnoringCase(each.name, constraint))
            each.name = newName;
    };
    std::ranges::for_each(indexes, rename);
    std::ranges::for_each(foreignKeys, rename);
}

TableDefinition* Catalog::declared(const Name& name) {
    TableDefinition* table = find(name);
    const bool repeats = table && table->name.sameAs(name) &&
                         sameSchema(table->name.schema, name.schema.empty() ? schema_ : name.schema);
    return repeats ? table : nullptr;
}

TableDefinition* Catalog::find(const Name& name, const std::string& nearSchema) {
    TableDefinition* best = nullptr;
    int bestScore = 0;
    for (auto [entry, end] = byName_.equal_range(lowerCase(name.text)); entry != end; ++entry) {
        context_.poll();
        TableDefinition* table = entry->second;
        const bool inSchema = sameSchema(table->name.schema, name.schema.empty() ? nearSchema : name.schema);
        if (!inSchema && !name.schema.empty() && !table->name.schema.empty())
            continue;
        if (const int score = 1 + (inSchema ? 2 : 0) + (table->name.sameAs(name) ? 1 : 0); score > bestScore) {
            best = table;
            bestScore = score;
        }
    }
    return best;
}

void Catalog::add(TableDefinition table) {
    columns_ += 1 + table.columns.size();
    if (columns_ > mostParts)
        throw Refusal(table.name.place, Message::tr("A schema of over %1 columns is refused.", mostParts));
    context_.hold(sizeof table + table.columns.size() * sizeof(TableColumn) + table.indexes.size() * sizeof(Index));
    if (table.name.schema.empty())
        table.name.schema = schema_;
    tables_.push_back(std::move(table));
    byName_.emplace(lowerCase(tables_.back().name.text), &tables_.back());
}

bool Catalog::leadsInto(const TableDefinition& table, const ForeignKey& key, const TableDefinition& owner) {
    return key.target.resembles(table.name) && find(key.target, owner.name.schema) == &table;
}

std::vector<ForeignKey*> Catalog::keysInto(const TableDefinition& table) {
    std::vector<ForeignKey*> keys;
    for (TableDefinition& other : tables_) {
        context_.poll();
        for (ForeignKey& key : other.foreignKeys)
            if (leadsInto(table, key, other))
                keys.push_back(&key);
    }
    return keys;
}

void Catalog::rename(TableDefinition& table, Name name) {
    if (name.schema.empty())
        name.schema = table.name.schema;
    for (ForeignKey* key : keysInto(table))
        key->target = name;
    drop(table);
    table.name = std::move(name);
    table.dropped = false;
    byName_.emplace(lowerCase(table.name.text), &table);
}

void Catalog::renameColumn(TableDefinition& table, const Name& column, const Name& name) {
    table.columns[table.position(column)].name = name;
    for (Index& index : table.indexes)
        replaceName(index.columns, column, name);
    for (ForeignKey& key : table.foreignKeys)
        replaceName(key.columns, column, name);
    for (ForeignKey* key : keysInto(table))
        replaceName(key->targetColumns, column, name);
}

void Catalog::drop(TableDefinition& table) {
    table.dropped = true;
    const auto [first, last] = byName_.equal_range(lowerCase(table.name.text));
    byName_.erase(std::find_if(first, last, [&](const auto& entry) { return entry.second == &table; }));
}

void Catalog::cascade(const TableDefinition& table, const std::vector<Index>& formerIndexes) {
    if (formerIndexes.size() <= table.indexes.size())
        return;
    for (TableDefinition& other : tables_) {
        context_.poll(1 + other.foreignKeys.size() * formerIndexes.size());
        std::erase_if(other.foreignKeys, [&](const ForeignKey& key) {
            return leadsInto(table, key, other) && restsOn(key, formerIndexes) && !restsOn(key, table.indexes);
        });
    }
}

std::vector<DataType*> Catalog::usesOfType(const std::string& name) {
    std::vector<DataType*> uses;
    const auto consider = [&](DataType& type) {
        context_.poll();
        if (equalsIgnoringCase(type.name, name))
            uses.push_back(&type);
    };
    for (auto& entry : types_)
        consider(entry.second);
    for (TableDefinition& table : tables_)
        for (TableColumn& column : table.columns)
            consider(column.type);
    return uses;
}

void Catalog::renameType(const std::string& old, const std::string& name) {
    for (DataType* type : usesOfType(old))
        type->name = name;
    if (auto declared = types_.extract(lowerCase(old)))
        types_[lowerCase(name)] = std::move(declared.mapped());
}

} // namespace accltl::importer::sql
