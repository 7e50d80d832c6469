// A dump holds far more than tables. Each statement is carried out, skipped with a warning, or passed over as
// housekeeping that says nothing about the data. One that is none of these is an error, since it may be a mistyped
// declaration.

#include "import/sql/parser.h"

#include "import/common/words.h"
#include "import/sql/alteration.h"
#include "import/sql/table_parser.h"

#include <set>

namespace accltl::importer::sql {
namespace {

constexpr std::string_view housekeeping =
    "begin start commit end rollback savepoint release pragma grant revoke comment lock unlock flush analyze analyse "
    "vacuum reindex cluster refresh reset discard checkpoint security show explain optimize attach detach deallocate "
    "select notify reassign";
constexpr std::string_view rowStatements = "insert replace copy load update delete truncate merge with";
constexpr std::string_view routines = "trigger function procedure event rule aggregate policy";
constexpr std::string_view otherObjects =
    "schema database sequence extension role user group tablespace collation conversion cast operator language text "
    "server data publication subscription statistics access transform default large system routine logfile";

class StatementParser {
public:
    StatementParser(Catalog& catalog, Context& context) : catalog_(catalog), context_(context) {}

    void parse(const Source& source) {
        catalog_.useSchema({});
        warnedOfRows_ = false;
        Script script(source, context_);
        while (const std::optional<Statement> statement = script.next())
            run(*statement);
    }

    /// Files may come in any order, so a change to a table that was not yet declared waits until here.
    void finish() {
        finishing_ = true;
        for (const Waiting& waiting : waiting_) {
            catalog_.useSchema(waiting.schema);
            run(waiting.statement);
        }
    }

private:
    struct Waiting {
        Statement statement;
        std::string schema;
    };

    void run(const Statement& statement) {
        statement_ = &statement;
        Cursor cursor(statement);
        if (cursor.accept("create"))
            create(cursor);
        else if (cursor.accept("alter"))
            alter(cursor);
        else if (cursor.accept("drop"))
            drop(cursor);
        else if (cursor.acceptPhrase("rename table"))
            renameTables(cursor);
        else if (cursor.accept("use") || (cursor.acceptPhrase("set search_path") && cursor.accept("= to")))
            catalog_.useSchema(lowerCase(cursor.peek().value()));
        else if (cursor.sees("do call execute prepare"))
            warn(Message::tr("Skipped a %1 statement, with any table or key that it would declare.",
                             cursor.peek().text));
        else if (cursor.sees(rowStatements))
            skipRows();
        else if (!cursor.sees(housekeeping) && !cursor.sees("set"))
            throw cursor.unexpected(Message::tr("a statement of PostgreSQL, MySQL or SQLite"));
    }

    void warn(Message message) { context_.warn(statement_->front().place, std::move(message)); }

    void skipRows() {
        if (!std::exchange(warnedOfRows_, true))
            warn(Message::tr("Skipped the rows, here and in the rest of the file: only the schema is imported."));
    }

    void create(Cursor cursor) {
        Index index;
        bool transient = false;
        for (;; cursor.skip()) {
            if (cursor.sees("definer algorithm") && !cursor.skipTo("view trigger function procedure event"))
                break;
            if (cursor.sees("unique"))
                index.kind = IndexKind::unique;
            else if (cursor.sees("fulltext spatial vector"))
                index.method = lowerCase(cursor.peek().text);
            else if (cursor.sees("temp temporary virtual"))
                transient = true;
            else if (!cursor.sees("or replace global local unlogged foreign materialized recursive constraint trusted "
                                  "procedural sql security invoker clustered nonclustered"))
                break;
        }
        if (cursor.accept("table"))
            createTable(cursor, transient);
        else if (cursor.accept("index"))
            createIndex(cursor, index);
        else if (cursor.accept("type domain"))
            createType(cursor);
        else if (cursor.sees("view") || cursor.sees(routines))
            skipObject(cursor);
        else if (!cursor.sees(otherObjects))
            throw cursor.unexpected(Message::tr("TABLE, INDEX or another kind of object"));
    }

    void skipObject(Cursor cursor) {
        const bool isView = cursor.sees("view");
        cursor.skip();
        cursor.accept("trigger");
        cursor.acceptPhrase("if not exists");
        const Name name = cursor.name();
        if (!isView)
            warn(Message::tr("Skipped the routine, trigger or rule “%1”.", name.text));
        else if (views_.insert(lowerCase(name.text)).second) // mysqldump declares each view twice.
            warn(Message::tr("Skipped the view “%1”: only tables are imported.", name.text));
    }

    void createType(Cursor cursor) {
        const Name name = cursor.name();
        cursor.accept("as");
        DataType type = parseDataType(cursor, catalog_);
        if (type.name.empty())
            type.name = name.text;
        catalog_.types()[lowerCase(name.text)] = std::move(type);
    }

    void createTable(Cursor cursor, bool transient) {
        const bool onlyIfNew = cursor.acceptPhrase("if not exists");
        TableDefinition table{cursor.name()};
        if (Cursor rest = cursor; transient || table.name.text.starts_with("sqlite_") || rest.skipTo("as select of"))
            if (transient || !cursor.sees("partition"))
                return warn(Message::tr("Skipped the table “%1”, which is temporary, virtual, internal or derived.",
                                        table.name.text));
        parseTableBody(cursor, table);
        if (TableDefinition* earlier = catalog_.declared(table.name)) {
            const auto sameColumn = [](const TableColumn& a, const TableColumn& b) { return a.name.sameAs(b.name); };
            if (onlyIfNew)
                return;
            if (std::ranges::equal(earlier->columns, table.columns, sameColumn)) {
                std::ranges::move(table.indexes, std::back_inserter(earlier->indexes));
                std::ranges::move(table.foreignKeys, std::back_inserter(earlier->foreignKeys));
                return;
            }
            warn(Message::tr("“%1” is declared again with other columns. The earlier declaration is skipped.",
                             table.name.text));
            catalog_.drop(*earlier);
        }
        catalog_.add(std::move(table));
    }

    void parseTableBody(Cursor cursor, TableDefinition& table) {
        TableParser parser(table, catalog_, context_);
        if (cursor.accept("like"))
            return parser.copyFrom(cursor.name(), true);
        if (cursor.acceptPhrase("partition of")) {
            table.partitionOf = cursor.name();
            if (!cursor.sees("("))
                return;
        }
        const std::vector<Cursor> elements = cursor.bracketedParts();
        std::vector<Cursor> parents;
        if (cursor.accept("inherits"))
            parents = cursor.bracketedParts();
        for (Cursor parent : parents)
            parser.copyFrom(parent.name(), false);
        const std::size_t inherited = table.columns.size();
        for (const Cursor& element : elements)
            parser.parseElement(element);
        // Before PostgreSQL 10, a partition was an heir without columns of its own.
        if (parents.size() == 1 && table.columns.size() == inherited)
            table.partitionOf = parents.front().name();
    }

    TableDefinition* tableToChange(const Name& name) {
        if (TableDefinition* table = catalog_.find(name))
            return table;
        if (finishing_) {
            warn(Message::tr("Skipped an index or a change of “%1”, which is not an imported table.", name.text));
        } else {
            context_.hold(statement_->size() * sizeof(Token));
            waiting_.push_back({*statement_, catalog_.schema()});
        }
        return nullptr;
    }

    void createIndex(Cursor cursor, Index index) {
        cursor.accept("concurrently");
        cursor.acceptPhrase("if not exists");
        if (!cursor.sees("on"))
            index.name = cursor.name().text;
        if (cursor.accept("using"))
            cursor.skip();
        cursor.expect("ON");
        cursor.accept("only");
        if (TableDefinition* table = tableToChange(cursor.name()))
            TableParser(*table, catalog_, context_).parseIndex(cursor, std::move(index));
    }

    void alter(Cursor cursor) {
        cursor.accept("foreign online ignore materialized procedural");
        if (cursor.accept("type"))
            return alterType(cursor);
        if (cursor.accept("index"))
            return alterIndex(cursor);
        if (!cursor.accept("table")) {
            if (!cursor.sees("view domain") && !cursor.sees(routines) && !cursor.sees(otherObjects))
                throw cursor.unexpected(Message::tr("TABLE, INDEX or another kind of object"));
            return;
        }
        const bool onlyIfDeclared = cursor.acceptPhrase("if exists");
        cursor.accept("only");
        const Name name = cursor.name();
        cursor.accept("*");
        if (cursor.atEnd())
            throw cursor.unexpected(Message::tr("a change to the table, such as ADD"));
        for (const Cursor& action : cursor.parts()) {
            // `pg_dump --clean` starts by undoing what does not exist yet, which must not wait to undo it later.
            const bool needsTable = action.sees("add modify change attach") && !onlyIfDeclared;
            TableDefinition* table = needsTable ? tableToChange(name) : catalog_.find(name);
            if (table && action.sees("attach detach"))
                movePartition(*table, action);
            else if (table)
                alterTable(*table, action, catalog_, context_);
            else if (needsTable)
                return;
        }
    }

    void movePartition(const TableDefinition& parent, Cursor action) {
        const bool attaches = action.sees("attach");
        action.skip();
        action.expect("PARTITION");
        if (TableDefinition* partition = tableToChange(action.name())) {
            partition->partitionOf = attaches ? std::optional(parent.name) : std::nullopt;
            partition->columns = parent.columns;
        }
    }

    void alterType(Cursor cursor) {
        const std::string name = cursor.name().text;
        if (cursor.acceptPhrase("add value")) {
            cursor.acceptPhrase("if not exists");
            for (DataType* type : catalog_.usesOfType(name))
                type->labels.push_back(cursor.peek().value());
        } else if (cursor.acceptPhrase("rename value")) {
            for (DataType* type : catalog_.usesOfType(name))
                std::ranges::replace(type->labels, cursor.peek().value(), cursor.peek(2).value());
        } else if (cursor.acceptPhrase("rename to")) {
            catalog_.renameType(name, cursor.name().text);
        }
    }

    void alterIndex(Cursor cursor) {
        cursor.acceptPhrase("if exists");
        const Name old = cursor.name();
        if (!cursor.acceptPhrase("rename to"))
            return;
        const Name name = cursor.name();
        for (TableDefinition& table : catalog_.tables()) {
            context_.poll();
            table.renameConstraint(old.text, name.text);
        }
    }

    void renameTables(Cursor cursor) {
        for (Cursor part : cursor.parts()) {
            TableDefinition* table = catalog_.find(part.name());
            part.expect("TO");
            if (table)
                catalog_.rename(*table, part.name());
        }
    }

    void drop(Cursor cursor) {
        if (cursor.accept("schema database"))
            return dropSchemas(cursor);
        const bool isTable = cursor.accept("table tables");
        if (!isTable && !cursor.accept("index"))
            return;
        cursor.accept("concurrently");
        cursor.acceptPhrase("if exists");
        const bool cascades = Cursor(cursor).skipTo("cascade");
        for (Cursor part : cursor.parts()) {
            const Name name = part.name();
            if (!isTable)
                dropIndex(name, part, cascades);
            else if (TableDefinition* table = catalog_.declared(name))
                dropTable(*table, cascades);
        }
    }

    /// Without CASCADE the keys into it stay: MySQL lets a table be dropped and declared anew under them.
    void dropTable(TableDefinition& table, bool cascades) {
        if (cascades)
            catalog_.cascade(table, std::exchange(table.indexes, {}));
        catalog_.drop(table);
    }

    void dropSchemas(Cursor cursor) {
        cursor.acceptPhrase("if exists");
        const bool cascades = Cursor(cursor).skipTo("cascade");
        for (Cursor part : cursor.parts()) {
            const std::string schema = lowerCase(part.name().text);
            for (TableDefinition& table : catalog_.tables()) {
                context_.poll();
                if (!table.dropped && table.name.schema == schema)
                    dropTable(table, cascades);
            }
        }
    }

    void dropIndex(const Name& index, Cursor rest, bool cascades) {
        TableDefinition* table = ownerOf(index, rest);
        if (!table)
            return;
        const std::vector<Index> formerIndexes = table->indexes;
        table->dropConstraint(index.text);
        if (cascades)
            catalog_.cascade(*table, formerIndexes);
    }

    /// Only MySQL names the table.
    TableDefinition* ownerOf(const Name& index, Cursor rest) {
        if (rest.accept("on"))
            return catalog_.find(rest.name());
        for (TableDefinition& table : catalog_.tables()) {
            context_.poll();
            if (!table.dropped && table.hasConstraint(index.text))
                return &table;
        }
        return nullptr;
    }

    Catalog& catalog_;
    Context& context_;
    const Statement* statement_ = nullptr;
    std::vector<Waiting> waiting_;
    bool finishing_ = false;
    std::set<std::string> views_;
    bool warnedOfRows_ = false;
};

} // namespace

void parse(const std::vector<Source>& sources, Catalog& catalog, Context& context) {
    StatementParser parser(catalog, context);
    for (const Source& source : sources)
        parser.parse(source);
    parser.finish();
}

} // namespace accltl::importer::sql
