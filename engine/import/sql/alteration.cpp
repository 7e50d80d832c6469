#include "import/sql/alteration.h"

#include "import/sql/table_parser.h"

namespace accltl::importer::sql {
namespace {

/// What ALTER TABLE can do that changes no column, key or index.
constexpr std::string_view tableSettings =
    "owner enable disable set reset cluster replica validate force no inherit of not engine auto_increment default "
    "character charset collate convert comment algorithm lock row_format partition order discard import remove";

void addTo(TableParser& parser, Cursor action) {
    if (action.sees("partition") && action.peek(1).is("( partitions"))
        return;
    const bool isColumn = action.accept("column");
    action.acceptPhrase("if not exists");
    if (action.sees("("))
        for (const Cursor& element : action.bracketedParts())
            parser.parseElement(element);
    else if (isColumn)
        parser.parseColumn(action);
    else
        parser.parseElement(action);
}

void dropFrom(TableDefinition& table, Cursor action) {
    if (action.acceptPhrase("primary key")) {
        std::erase_if(table.indexes, [](const Index& index) { return index.kind == IndexKind::primary; });
        return;
    }
    const bool isForeignKey = action.acceptPhrase("foreign key");
    const bool isConstraint = isForeignKey || action.accept("constraint index key check partition");
    action.accept("column");
    action.acceptPhrase("if exists");
    const Name name = action.name();
    if (isForeignKey)
        std::erase_if(table.foreignKeys, [&](const ForeignKey& key) { return name.resembles({key.name}); });
    else if (isConstraint)
        table.dropConstraint(name.text);
    else
        table.dropColumn(name);
}

void renameIn(TableDefinition& table, Cursor action, Catalog& catalog) {
    if (action.accept("to as") || action.peek(1).kind == TokenKind::end)
        return catalog.rename(table, action.name());
    const bool isConstraint = action.accept("constraint index key");
    action.accept("column");
    const Name old = action.name();
    action.expect("TO");
    const Name name = action.name();
    if (!isConstraint)
        return catalog.renameColumn(table, old, name);
    table.renameConstraint(old.text, name.text);
}

void alterColumn(TableDefinition& table, Cursor action, Catalog& catalog) {
    action.accept("column");
    const std::optional<std::size_t> position = table.find(action.name());
    if (!position)
        return;
    TableColumn& column = table.columns[*position];
    if (action.accept("type") || action.acceptPhrase("set data type"))
        column.type = parseDataType(action, catalog);
    else if (action.acceptPhrase("set not null"))
        column.nullable = false;
    else if (action.acceptPhrase("drop not null"))
        column.nullable = true;
}

} // namespace

void alterTable(TableDefinition& table, Cursor action, Catalog& catalog, Context& context) {
    context.poll(1 + (table.columns.size() + table.indexes.size()) / 16);
    TableParser parser(table, catalog, context);
    if (action.accept("add")) {
        addTo(parser, action);
    } else if (action.accept("drop")) {
        const std::vector<Index> formerIndexes = table.indexes;
        dropFrom(table, action);
        if (action.skipTo("cascade"))
            catalog.cascade(table, formerIndexes);
    } else if (action.accept("rename")) {
        renameIn(table, action, catalog);
    } else if (action.accept("alter")) {
        alterColumn(table, action, catalog);
    } else if (const bool renames = action.sees("change"); action.accept("change modify")) {
        action.accept("column");
        if (action.acceptPhrase("if exists") && !table.find(Cursor(action).name()))
            return;
        const Name column = renames ? action.name() : Cursor(action).name();
        catalog.renameColumn(table, column, Cursor(action).name());
        parser.parseColumn(action);
    } else if (!action.sees(tableSettings)) {
        throw action.unexpected(Message::tr("a change to the table, such as ADD"));
    }
}

} // namespace accltl::importer::sql
