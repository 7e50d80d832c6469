#include "import/sql/database.h"

#include "import/common/words.h"
#include "support/joined.h"

#include <set>
#include <tuple>

namespace accltl::importer::sql {
namespace {

class Resolver {
public:
    Resolver(Catalog& catalog, Context& context) : catalog_(catalog), context_(context) {}

    Database resolve() {
        addTables();
        for (const TableDefinition& table : catalog_.tables())
            if (!table.dropped)
                addIndexes(table);
        for (StoredTable& table : database_.tables)
            keepStrongest(table.indexes);
        for (const TableDefinition& table : catalog_.tables())
            if (!table.dropped)
                for (const ForeignKey& key : table.foreignKeys)
                    addReference(table, key);
        guessReferences();
        return std::move(database_);
    }

private:
    const TableDefinition& outermost(const TableDefinition& table) {
        const TableDefinition* reached = &table;
        for (std::size_t depth = 0; reached->partitionOf; ++depth) {
            const Name& parent = *reached->partitionOf;
            reached = catalog_.find(parent, reached->name.schema);
            if (!reached || depth == deepestNesting)
                throw Refusal(parent.place, Message::tr("“%1” is a partition of “%2”, which is not a declared table "
                                                        "or is a partition of it in turn.",
                                                        table.name.text, parent.text));
        }
        return *reached;
    }

    void addTables() {
        std::map<std::string, std::size_t> namesakes;
        for (const TableDefinition& table : catalog_.tables())
            if (!table.dropped && !table.partitionOf) {
                ids_[&table] = database_.tables.add({&table, table.name.text});
                ++namesakes[table.name.text];
            }
        for (StoredTable& table : database_.tables)
            if (namesakes[table.name] > 1 && !table.definition->name.schema.empty())
                table.name = table.definition->name.schema + "_" + table.name;
        for (const TableDefinition& table : catalog_.tables())
            if (!table.dropped && table.partitionOf) {
                const RelationId parent = ids_[&table] = ids_.at(&outermost(table));
                database_.tables[parent].partitions.push_back(table.name.text);
            }
    }

    Positions positions(RelationId table, const std::vector<Name>& columns) {
        const TableDefinition& definition = *database_.tables[table].definition;
        Positions found;
        for (const Name& column : columns) {
            context_.poll(1 + definition.columns.size() / 16);
            found.push_back(definition.position(column));
        }
        return found;
    }

    void addIndexes(const TableDefinition& table) {
        const RelationId id = ids_.at(&table);
        const bool ofPartition = table.partitionOf.has_value();
        for (const Index& index : table.indexes) {
            Positions columns = positions(id, index.columns);
            std::set<std::size_t> seen;
            std::erase_if(columns, [&](std::size_t column) { return !seen.insert(column).second; });
            // What is unique within each partition need not be so in the whole.
            database_.tables[id].indexes.push_back(
                {index.name, ofPartition ? IndexKind::plain : index.kind, columns, index.method, ofPartition});
        }
    }

    static void keepStrongest(std::vector<StoredIndex>& indexes) {
        std::ranges::stable_sort(indexes, {},
                                 [](const StoredIndex& index) { return std::tuple(index.kind, index.fromPartition); });
        std::set<Positions> seen;
        std::erase_if(indexes, [&](const StoredIndex& index) { return !seen.insert(index.columns).second; });
    }

    void addReference(const TableDefinition& table, const ForeignKey& key) {
        const RelationId from = ids_.at(&table);
        const Positions columns = positions(from, key.columns);
        const TableDefinition* target = catalog_.find(key.target, table.name.schema);
        if (!target)
            return context_.warn(key.target.place, Message::tr("Skipped a foreign key to “%1”, which is not an "
                                                               "imported table.",
                                                               key.target.text));
        const RelationId to = ids_.at(target);
        const StoredIndex* primaryKey = database_.tables[to].primaryKey();
        if (key.targetColumns.empty() && !primaryKey)
            return context_.warn(
                key.target.place,
                Message::tr("Skipped a foreign key to “%1”, which has no primary key.", key.target.text));
        const Positions targets = key.targetColumns.empty() ? primaryKey->columns : positions(to, key.targetColumns);
        if (targets.size() != columns.size())
            throw Refusal(key.target.place,
                          Message::tr("The two sides of this foreign key have different numbers of columns: %1 and %2.",
                                      columns.size(), targets.size()));
        if (references_.emplace(from, columns, to, targets).second)
            database_.references.push_back({key.name, from, columns, to, targets, table.partitionOf.has_value()});
    }

    /// Many schemas leave their foreign keys to the application, and only call the column `user_id`.
    void guessReferences() {
        std::map<std::string, std::vector<RelationId>> identified;
        for (const RelationId id : database_.tables.ids()) {
            const StoredTable& table = database_.tables[id];
            if (const StoredIndex* key = table.primaryKey(); key && key->columns.size() == 1)
                identified[joined(qualified(singular(wordsOf(table.definition->name.text)),
                                            wordsOf(table.column(key->columns[0]).name.text)),
                                  "")]
                    .push_back(id);
        }
        std::set<std::pair<RelationId, std::size_t>> declared;
        for (const Reference& reference : database_.references)
            for (const std::size_t column : reference.columns)
                declared.emplace(reference.from, column);
        for (const RelationId from : database_.tables.ids())
            for (std::size_t at = 0; at < database_.tables[from].definition->columns.size(); ++at) {
                context_.poll();
                const TableColumn& column = database_.tables[from].column(at);
                const Words words = wordsOf(column.name.text);
                const auto match = identified.find(joined(words, ""));
                if (words.size() < 2 || match == identified.end() || match->second.size() > 1 ||
                    match->second[0] == from || declared.contains({from, at}))
                    continue;
                const StoredTable& target = database_.tables[match->second[0]];
                const Positions& key = target.primaryKey()->columns;
                if (target.column(key[0]).type.notation == column.type.notation)
                    database_.references.push_back({{}, from, {at}, match->second[0], key});
            }
    }

    Catalog& catalog_;
    Context& context_;
    Database database_;
    /// A partition has the id of its parent.
    std::map<const TableDefinition*, RelationId> ids_;
    std::set<std::tuple<RelationId, Positions, RelationId, Positions>> references_;
};

} // namespace

Database resolve(Catalog& catalog, Context& context) {
    return Resolver(catalog, context).resolve();
}

} // namespace accltl::importer::sql
