#include "harness/suite.h"
#include "imported.h"

#include <QTest>
#include <map>

using namespace accltl;
using test::Imported;

class SqlTest : public QObject {
    Q_OBJECT
private slots:
    void readsAPostgreSqlDump() {
        const Imported dump(test::sample("postgresql.sql"));
        QCOMPARE(dump.lines("relation"), "relation users(id: UserId, key, tags, mood: Mood, fulltext) | "
                                         "relation Posts(id: int, author: UserId)");
        QCOMPARE(dump.lines("enum"), "enum Mood { \"sad\", \"it's fine\" }");
        QCOMPARE(dump.lines("exact"),
                 "exact access users_by_id on users(id) | exact access Posts_by_author on Posts(author)");
        QCOMPARE(dump.lines("constraint"), "constraint users_pkey: key users(id)");
        QCOMPARE(dump.lines("dependency"), "dependency wrote: Posts(author: x) -> users(id: x)");
        QCOMPARE(dump.lines("known"), "known UserId 1");
        for (const char* line : {"a:5:", "a:6:", "a:7:", "a:12:", "a:17:", "a:18:"})
            QVERIFY2(dump.warnings.contains(line), line);
        QCOMPARE(dump.warnings.count('\n'), 6);
    }

    void readsAMySqlDump() {
        const Imported dump(test::sample("mysql.sql"));
        QCOMPARE(dump.lines("relation"),
                 "relation order(id: OrderId, first_name: OrderFirstName, not_, state: OrderState)");
        QCOMPARE(dump.specification.schema->methods.size(), 3U);
        QCOMPARE(dump.lines("constraint u"), "constraint u: key order(first_name, state)");
        QCOMPARE(dump.lines("// exact"), "// exact access order_by_first_name on order(first_name)");
    }

    void passesOverBinaryRows() {
        const Imported dump("CREATE TABLE café (b blob);\nINSERT INTO café VALUES\n('\x89PNG\x01\xFF');\n");
        QCOMPARE(dump.lines("relation"), "relation café(b)");
    }

    void readsAnSqliteDump() {
        const Imported dump(test::sample("sqlite.sql"));
        QCOMPARE(dump.specification.schema->relations.size(), 2U);
        QCOMPARE(dump.typeOf("Order_Details.Order"), dump.typeOf("orders.id"));
        QCOMPARE(dump.specification.constraints.size(), 3U);
    }

    void foldsPartitions() {
        const Imported dump(test::sample("partitions.sql"));
        QCOMPARE(dump.lines("relation"), "relation who(id: WhoId) | relation log(at, who: WhoId)");
        QCOMPARE(dump.lines("exact access log"), "exact access log_by_who on log(who)");
        QCOMPARE(dump.lines("constraint"), "constraint who_pkey: key who(id)");
        QCOMPARE(dump.specification.dependencies.size(), 1U);
    }

    void followsMigrations() {
        const Imported script(test::sample("migrations.sql"));
        QCOMPARE(script.lines("relation"), "relation c(number: CNumber, n, fresh: bool) | relation b(ref: CNumber)");
        QCOMPARE(script.lines("exact"), "exact access c_by_number on c(number)");
    }

    void takesFilesInAnyOrder() {
        const ImportFile tables{"t", "CREATE TABLE a (x int); CREATE TABLE b (y int);"},
            keys{"k", "ALTER TABLE a ADD PRIMARY KEY (x); ALTER TABLE b ADD FOREIGN KEY (y) REFERENCES a;"};
        QCOMPARE(Imported({keys, tables}).text, Imported({tables, keys}).text);
        QCOMPARE(Imported({keys, tables}).specification.dependencies.size(), 1U);
    }

    void keepsSchemasAndNamesApart() {
        const Imported dump(
            "CREATE TABLE a.t (id int); CREATE TABLE b.t (id int);"
            "CREATE SCHEMA s CREATE TABLE forum (\"a b\" int, a_b int) CREATE TABLE forum_post (_ int);");
        QCOMPARE(dump.lines("relation"), "relation a_t(id: int) | relation b_t(id: int) | "
                                         "relation forum(a_b: int, a_b_2: int) | relation forum_post_(unnamed: int)");
    }

    void findsTheMissingIndex() {
        const std::string tables = "CREATE TABLE users (id int PRIMARY KEY);"
                                   "CREATE TABLE posts (id int PRIMARY KEY, user_id int, body text);";
        QVERIFY(!Imported(tables).answerable("PostsOfUser"));
        QVERIFY(Imported(tables + "CREATE INDEX ON posts (user_id);").answerable("PostsOfUser"));
        QVERIFY(Imported(tables).specification.dependencies.empty());
        QVERIFY(Imported(tables).typeOf("posts.id") != Imported(tables).typeOf("users.id"));
    }

    void warnsOfADumpCutBetweenStatements() {
        const std::string table = "CREATE TABLE a (x int);\n", licence = "-- " + std::string(500, '=') + "\n";
        const std::map<std::string, std::string> ends{
            {"-- MySQL dump 10\n", "-- Dump completed on 2024-01-01\n"},
            {"-- MariaDB dump 10\n", "-- Dump completed\n"},
            {"/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE */;\n", "/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;\n"},
            {"--\n-- PostgreSQL database dump\n", "-- PostgreSQL database dump complete\n"},
            {"-- PostgreSQL database cluster dump\n", "-- PostgreSQL database cluster dump complete\n"},
            {"BEGIN TRANSACTION;\n", "COMMIT;\n"}};
        for (const auto& [start, end] : ends) {
            const std::string cut = start + table, whole = cut + end;
            QCOMPARE(Imported(whole).warnings, "");
            for (const std::string& text : {cut, licence + cut, whole + cut})
                QVERIFY2(Imported(text).warnings.contains("cut short"), text.c_str());
        }
        QVERIFY(Imported("BEGIN;\n" + table + "ROLLBACK; -- due to errors\n").warnings.contains("never committed"));
    }

    void takesAnySpaceBetweenWords() {
        for (const std::string space : {"\u00A0", "\u202F", "\u3000", "\u200B", "\uFEFF"})
            QCOMPARE(
                Imported("CREATE TABLE a (x int);\n" + space + "CREATE TABLE b (y" + space + "int);").lines("relation"),
                "relation a(x: int) | relation b(y: int)");
        QCOMPARE(Imported("CREATE TABLE a (x\u200Cy int);").lines("relation"), "relation a(x_y: int)");
    }

    void aChangeToATypeReachesItsColumns() {
        const Imported script("CREATE TYPE mood AS ENUM ('a', 'b'); CREATE TABLE t (x mood);"
                              "ALTER TYPE mood ADD VALUE 'c'; ALTER TYPE mood RENAME VALUE 'a' TO 'd';"
                              "ALTER TYPE mood RENAME TO temper; ALTER TABLE t ADD y temper;");
        QCOMPARE(script.lines("enum"), "enum Temper { \"d\", \"b\", \"c\" }");
        QCOMPARE(script.lines("relation"), "relation t(x: Temper, y: Temper)");
    }

    void dropsRenamedIndexesAndWholeSchemas() {
        const Imported script("CREATE TABLE old.t (x int); CREATE TABLE u (y text); CREATE INDEX i ON u (y);"
                              "ALTER INDEX i RENAME TO j; DROP INDEX j; DROP SCHEMA IF EXISTS old CASCADE;"
                              "ALTER TABLE u MODIFY IF EXISTS y int, MODIFY COLUMN IF EXISTS z int;");
        QCOMPARE(script.lines("relation"), "relation u(y: int)");
        QCOMPARE(script.lines("exact"), "");
    }

    void cascadeDropsTheKeysThatRestedOnIt_data() {
        QTest::addColumn<QString>("change");
        QTest::addColumn<QStringList>("kept");
        const auto row = [](const QString& change, const QStringList& kept) {
            QTest::newRow(qPrintable(change)) << change << kept;
        };
        const QString anew = "; CREATE TABLE s.a (id int PRIMARY KEY, code text UNIQUE)";
        row("ALTER TABLE s.a DROP COLUMN code CASCADE", {"by_id"});
        row("ALTER TABLE s.a DROP id CASCADE, ADD uuid int PRIMARY KEY", {"by_code"});
        row("ALTER TABLE s.a DROP note CASCADE", {"by_id", "by_code"});
        row("ALTER TABLE s.a DROP CONSTRAINT a_pkey CASCADE, ADD PRIMARY KEY (note)", {"by_code"});
        row("DROP INDEX codes CASCADE", {"by_id"});
        row("DROP TABLE s.a CASCADE" + anew, {});
        row("DROP SCHEMA s CASCADE" + anew, {});
        row("DROP TABLE s.a" + anew, {"by_id", "by_code"});
    }

    void cascadeDropsTheKeysThatRestedOnIt() {
        QFETCH(QString, change);
        QFETCH(QStringList, kept);
        const Imported script("CREATE TABLE s.a (id int PRIMARY KEY, code text, note int);"
                              "CREATE UNIQUE INDEX codes ON s.a (code);"
                              "CREATE TABLE b (x int CONSTRAINT by_id REFERENCES s.a,"
                              "                y text CONSTRAINT by_code REFERENCES s.a (code));" +
                              change.toStdString() + ";");
        QCOMPARE(script.errors + script.warnings, "");
        QStringList dependencies;
        for (const Dependency& dependency : script.specification.dependencies)
            dependencies.append(QString::fromStdString(dependency.name));
        QCOMPARE(dependencies, kept);
    }
};

ACCLTL_SUITE(SqlTest)
#include "sql_test.moc"
