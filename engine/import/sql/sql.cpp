// A database as a schema with access restrictions: what can be fetched without scanning a table.

#include "import/sql/sql.h"

#include "import/common/words.h"
#include "import/sql/parser.h"
#include "import/sql/questions.h"
#include "language/typing.h"
#include "support/disjoint_sets.h"
#include "support/joined.h"

namespace accltl::importer::sql {
namespace {

/// Gives a type of its own to each class of columns that references join or an index takes as input.
class ColumnTyper {
public:
    ColumnTyper(const Database& database, Draft& draft) : database_(database), draft_(draft) {
        for (const RelationId table : database.tables.ids()) {
            firstColumns_.add(columns_.size());
            for (std::size_t at = 0; at < database.tables[table].definition->columns.size(); ++at)
                columns_.emplace_back(table, at);
        }
        for (const Reference& reference : database.references)
            for (std::size_t slot = 0; slot < reference.columns.size(); ++slot)
                classes_.merge(number(reference.to, reference.targets[slot]),
                               number(reference.from, reference.columns[slot]));
        for (const RelationId table : database.tables.ids())
            for (const StoredIndex& index : database.tables[table].indexes)
                for (const std::size_t column : index.columns)
                    declare(table, column);
        for (const Reference& reference : database.references)
            for (const std::size_t column : reference.columns)
                declare(reference.from, column);
    }

    TypeId typeOf(RelationId table, std::size_t column) {
        const DataType& type = database_.tables[table].column(column).type;
        if (!type.labels.empty())
            declare(table, column);
        const auto declared = types_.find(classes_.find(number(table, column)));
        return declared == types_.end() ? builtInTypeFor(type.notation) : declared->second;
    }

private:
    std::size_t number(RelationId table, std::size_t column) const { return firstColumns_[table] + column; }

    void declare(RelationId table, std::size_t column) {
        const std::size_t leader = classes_.find(number(table, column));
        if (!types_.contains(leader))
            types_[leader] = newType(database_.tables[columns_[leader].first], columns_[leader].second);
    }

    TypeId newType(const StoredTable& table, std::size_t position) {
        const TableColumn& column = table.column(position);
        if (column.type.notation == Notation::boolean)
            return Schema::boolType;
        Words words = wordsOf(column.name.text);
        if (words.size() > 1 && words.front().size() == 1) // The `r` of `r_name` stands for the table.
            words.erase(words.begin());
        DraftType type{pascalCase(qualified(singular(wordsOf(table.name)), words)), column.type.notation};
        std::set<std::string> seen;
        for (const std::string& label : column.type.labels)
            if (seen.insert(label).second)
                type.values.emplace_back(label);
        if (type.values.empty() || column.type.name.empty())
            return draft_.types.add(std::move(type));
        type.name = pascalCase(wordsOf(column.type.name));
        const auto [entry, isNew] = enumerations_.try_emplace({type.name, type.values}, TypeId(draft_.types.size()));
        return isNew ? draft_.types.add(std::move(type)) : entry->second;
    }

    const Database& database_;
    Draft& draft_;
    Table<RelationId, std::size_t> firstColumns_;
    std::vector<std::pair<RelationId, std::size_t>> columns_;
    DisjointSets classes_;
    std::map<std::size_t, TypeId> types_;
    std::map<std::pair<std::string, std::vector<Literal>>, TypeId> enumerations_;
};

DraftAccess lookUp(const StoredTable& table, const Positions& columns) {
    std::vector<std::string> names;
    for (const std::size_t column : columns)
        names.push_back(table.column(column).name.text);
    return {table.name + "_by_" + joined(names, "_"), columns, Mode::exact};
}

void addIndexes(const StoredTable& table, DraftRelation& relation) {
    std::set<Positions> searchable;
    for (const StoredIndex& index : table.indexes) {
        searchable.insert(index.columns);
        DraftAccess access = lookUp(table, index.columns);
        if (index.fromPartition)
            access.notes.push_back(Message::tr("Guess: every partition has an index like %1.", index.name));
        if (!index.method.empty() && index.method != "hash")
            access.notes.push_back(
                Message::tr("Guess: the %1 index %2 finds rows by equal values.", index.method, index.name));
        relation.accesses.push_back(std::move(access));
        if (index.kind != IndexKind::plain)
            relation.keys.push_back({index.name, index.columns});
    }
    for (const StoredIndex& index : table.indexes)
        if (index.method.empty() && searchable.insert({index.columns.front()}).second) {
            DraftAccess access = lookUp(table, {index.columns.front()});
            access.notes = {Message::tr("To search %1 by its first column alone, as a B-tree allows:", index.name)};
            access.onlyOffered = true;
            relation.accesses.push_back(std::move(access));
        }
}

void addReference(const Database& database, const Reference& reference, Draft& draft) {
    const StoredTable& table = database.tables[reference.from];
    if (reference.name.empty())
        return draft.relations[reference.from].notes.push_back(
            Message::tr("Guess, from its name: %1 refers to %2, though no foreign key says so.",
                        table.column(reference.columns[0]).name.text, database.tables[reference.to].name));
    DraftDependency dependency = draft.inclusion(reference.from, reference.columns, reference.to, reference.targets);
    if (reference.fromPartition)
        dependency.notes.push_back(Message::tr("Guess: every partition has a foreign key like %1.", reference.name));
    else
        dependency.name = reference.name;
    const StoredIndex* primaryKey = table.primaryKey();
    for (const std::size_t column : reference.columns)
        if (table.column(column).nullable && !(primaryKey && std::ranges::count(primaryKey->columns, column) > 0))
            dependency.notes.push_back(
                Message::tr("Guess: %1 is never NULL, though it may be.", table.column(column).name.text));
    draft.dependencies.push_back(std::move(dependency));
}

} // namespace

Draft read(const std::vector<Source>& sources, Context& context) {
    Catalog catalog(context);
    parse(sources, catalog, context);
    const Database database = resolve(catalog, context);
    if (database.tables.empty())
        throw Refusal({&sources.front()}, Message::tr("No table is declared: there is no CREATE TABLE with columns."));

    Draft draft;
    draft.notes = {
        Message::tr("Imported from SQL. Each key and index is an access, and no table may be scanned."),
        Message::tr("Columns have the same type where a foreign key joins them. A column that is in no index "
                    "and no foreign key is a plain string, int or bool.")};
    ColumnTyper typer(database, draft);
    for (const RelationId id : database.tables.ids()) {
        const StoredTable& table = database.tables[id];
        context.poll(table.definition->columns.size() + table.indexes.size());
        DraftRelation relation{table.name};
        for (std::size_t at = 0; at < table.definition->columns.size(); ++at)
            relation.columns.push_back({table.column(at).name.text, typer.typeOf(id, at)});
        if (!table.partitions.empty())
            relation.notes.push_back(Message::tr("Its partitions are folded in: %1.", Message::list(table.partitions)));
        addIndexes(table, relation);
        draft.relations.add(std::move(relation));
    }
    for (const Reference& reference : database.references)
        addReference(database, reference, draft);
    addQuestions(database, draft, context);
    return draft;
}

} // namespace accltl::importer::sql
