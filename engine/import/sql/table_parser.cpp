#include "import/sql/table_parser.h"

#include "import/common/words.h"

namespace accltl::importer::sql {
namespace {

constexpr std::string_view constraintWords = "constraint primary unique foreign check";

/// Tells MySQL's `KEY name (column)` from a column such as `key varchar(20)`.
bool seesMySqlIndex(Cursor cursor) {
    if (cursor.accept("fulltext spatial vector"))
        cursor.accept("key index");
    else if (!cursor.accept("key index"))
        return false;
    cursor.acceptPhrase("if not exists");
    if (!cursor.sees("( using check default references as geometry geography"))
        cursor.skip();
    if (cursor.accept("using"))
        cursor.skip();
    return cursor.accept("(") && cursor.peek().kind != TokenKind::number && cursor.peek().kind != TokenKind::string;
}

bool seesConstraint(const Cursor& cursor) {
    return cursor.sees(constraintWords) || seesMySqlIndex(cursor) ||
           (cursor.sees("exclude") && cursor.peek(1).is("using ("));
}

/// The column of `name DESC` and of MySQL's prefix `name(10)`, but nothing for `lower(name)` or `a + b`.
std::optional<Name> indexedColumn(Cursor cursor) {
    if (cursor.sees("(") || cursor.sees("case"))
        return std::nullopt;
    const Name column = cursor.name();
    if (cursor.sees("(") && cursor.peek(1).kind == TokenKind::number && cursor.peek(2).is(")"))
        cursor.skip();
    return cursor.atEnd() || (cursor.seesName() && !cursor.sees("is")) ? std::optional(column) : std::nullopt;
}

std::vector<Name> parseNames(Cursor& cursor) {
    std::vector<Name> names;
    const Place place = cursor.peek().place;
    for (Cursor part : cursor.bracketedParts())
        names.push_back(part.name());
    if (names.empty())
        throw Refusal(place, Message::tr("This bracket names no column."));
    return names;
}

std::string snakeCaseOf(const Name& table, const std::vector<Name>& columns, std::string_view suffix) {
    std::string name = table.text;
    for (const Name& column : columns)
        name += "_" + column.text;
    return name.append(suffix);
}

/// Reads the bracket of an ENUM.
std::vector<std::string> parseLabels(Cursor& cursor) {
    std::vector<std::string> labels;
    for (const Cursor& part : cursor.bracketedParts())
        labels.push_back(part.peek().value());
    return labels;
}

} // namespace

DataType parseDataType(Cursor& cursor, Catalog& catalog) {
    if (!cursor.seesName() || cursor.sees(constraintWords) || cursor.sees("not null default references"))
        return {}; // SQLite needs none.
    const std::string name = lowerCase(cursor.name().text);
    DataType type;
    if (const auto declared = catalog.types().find(name); declared != catalog.types().end())
        type = declared->second;
    else if (name == "enum" && cursor.sees("("))
        type.labels = parseLabels(cursor);
    else if (isAmong(name, "bool boolean"))
        type.notation = Notation::boolean;
    else if (isAmong(name, "int integer tinyint smallint mediumint bigint int2 int4 int8 serial smallserial bigserial "
                           "serial2 serial4 serial8 year"))
        type.notation = Notation::integer;
    return cursor.sees("[ array") ? DataType() : type;
}

void TableParser::parseElement(Cursor cursor) {
    context_.poll(1 + table_.columns.size() / 16);
    if (cursor.accept("like")) {
        const Name other = cursor.name();
        copyFrom(other, cursor.skipTo("all indexes"));
    } else if (seesConstraint(cursor)) {
        // SQLite needs no comma between constraints.
        do
            parseConstraint(cursor);
        while (cursor.skipTo(constraintWords));
    } else if (!cursor.acceptPhrase("period for")) {
        parseColumn(cursor);
    }
}

void TableParser::parseColumn(Cursor cursor) {
    TableColumn column{cursor.name()};
    if (cursor.sees("key"))
        throw Refusal(column.name.place,
                      Message::tr("Expected PRIMARY, UNIQUE or FOREIGN before KEY, but found “%1”.", column.name.text));
    column.type = parseDataType(cursor, catalog_);
    std::string constraint;
    while (!cursor.atEnd()) {
        const Place place = cursor.peek().place;
        if (cursor.accept("constraint")) {
            constraint = cursor.name().text;
        } else if (cursor.acceptPhrase("not null")) {
            column.nullable = false;
        } else if (const bool unique = cursor.sees("unique"); cursor.accept("primary unique")) {
            if (!cursor.accept("key") && !unique)
                cursor.expect("KEY");
            if (cursor.sees("("))
                throw Refusal(place, Message::tr("A comma is missing before this constraint."));
            add({std::exchange(constraint, {}), unique ? IndexKind::unique : IndexKind::primary, {column.name}});
        } else if (cursor.sees("foreign key index")) {
            throw cursor.unexpected(Message::tr("a comma"));
        } else if (cursor.sees("references")) {
            parseReference(cursor, {std::exchange(constraint, {}), {column.name}});
        } else if (cursor.sees("check")) {
            skipCondition(cursor);
        } else {
            cursor.skip();
        }
    }
    table_.add(std::move(column));
}

void TableParser::parseConstraint(Cursor& cursor) {
    std::string name;
    if (cursor.accept("constraint") && !cursor.sees(constraintWords)) {
        cursor.acceptPhrase("if not exists");
        name = cursor.name().text;
    }
    if (cursor.accept("primary")) {
        cursor.expect("KEY");
        parseInlineIndex(cursor, {name, IndexKind::primary});
    } else if (cursor.accept("unique")) {
        parseInlineIndex(cursor, {name, IndexKind::unique});
    } else if (cursor.accept("foreign")) {
        cursor.expect("KEY");
        cursor.skipTo("(");
        parseReference(cursor, {name, parseNames(cursor)});
    } else if (cursor.sees("check exclude")) {
        skipCondition(cursor);
    } else if (cursor.sees("key index")) {
        parseInlineIndex(cursor, {name});
    } else if (const std::string method = lowerCase(cursor.peek().text); cursor.accept("fulltext spatial vector")) {
        parseInlineIndex(cursor, {.name = name, .method = method});
    } else if (!cursor.acceptPhrase("not null")) {
        throw cursor.unexpected(Message::tr("PRIMARY KEY, UNIQUE, FOREIGN KEY or CHECK"));
    }
}

void TableParser::parseInlineIndex(Cursor& cursor, Index index) {
    if (cursor.acceptPhrase("using index")) {
        const Name existing = cursor.name();
        for (Index& each : table_.indexes)
            if (equalsIgnoringCase(each.name, existing.text))
                each.kind = index.kind;
        return;
    }
    cursor.accept("key index");
    cursor.acceptPhrase("if not exists");
    while (cursor.accept("nulls not distinct clustered nonclustered")) {
    }
    if (cursor.seesName() && !cursor.sees("using"))
        index.name = cursor.name().text;
    parseIndex(cursor, std::move(index));
}

void TableParser::parseIndex(Cursor& cursor, Index index) {
    if (cursor.accept("using"))
        if (const std::string method = lowerCase(cursor.name().text); method != "btree")
            index.method = method;
    const Place place = cursor.peek().place;
    for (const Cursor& part : cursor.bracketedParts()) {
        const std::optional<Name> column = indexedColumn(part);
        if (!column)
            return context_.warn(part.peek().place, Message::tr("Skipped an index of “%1” on an expression, which is "
                                                                "no column.",
                                                                table_.name.text));
        index.columns.push_back(*column);
    }
    if (index.columns.empty())
        throw Refusal(place, Message::tr("This bracket names no column."));
    if (Cursor rest = cursor; rest.skipTo("where"))
        return context_.warn(rest.peek().place, Message::tr("Skipped a partial index of “%1”, which neither finds nor "
                                                            "constrains all rows.",
                                                            table_.name.text));
    add(std::move(index));
}

/// What has no name gets the one that PostgreSQL would give it, by which a later statement may drop it.
void TableParser::add(Index index) {
    if (index.name.empty() && index.kind == IndexKind::primary)
        index.name = table_.name.text + "_pkey";
    else if (index.name.empty())
        index.name = snakeCaseOf(table_.name, index.columns, index.kind == IndexKind::unique ? "_key" : "_idx");
    context_.hold(sizeof index + index.columns.size() * sizeof(Name));
    table_.indexes.push_back(std::move(index));
}

void TableParser::parseReference(Cursor& cursor, ForeignKey key) {
    cursor.expect("REFERENCES");
    key.target = cursor.name();
    if (cursor.sees("("))
        key.targetColumns = parseNames(cursor);
    if (key.name.empty())
        key.name = snakeCaseOf(table_.name, key.columns, "_fkey");
    context_.hold(sizeof key + 2 * key.columns.size() * sizeof(Name));
    table_.foreignKeys.push_back(std::move(key));
}

void TableParser::skipCondition(Cursor& cursor) {
    context_.warn(cursor.peek().place, Message::tr("Skipped a %1 constraint of “%2”: only keys are imported.",
                                                   cursor.peek().text, table_.name.text));
    cursor.skip();
}

void TableParser::copyFrom(const Name& other, bool withIndexes) {
    const TableDefinition* model = catalog_.find(other);
    if (!model || model == &table_)
        throw Refusal(other.place, Message::tr("The table “%1”, whose columns are needed here, is not declared before.",
                                               other.text));
    for (const TableColumn& column : model->columns) {
        context_.poll(1 + table_.columns.size() / 16);
        table_.add(column);
    }
    if (withIndexes)
        for (const Index& index : model->indexes)
            add({{}, index.kind, index.columns, index.method});
}

} // namespace accltl::importer::sql
