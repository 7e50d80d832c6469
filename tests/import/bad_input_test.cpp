#include "harness/suite.h"
#include "imported.h"
#include "language/decoding.h"

#include <QTest>

using namespace accltl;
using test::Imported;

class BadInputTest : public QObject {
    Q_OBJECT

    static std::vector<std::pair<SourceFormat, std::string>> samples() {
        return {{SourceFormat::sql, "-- Café\nCREATE TABLE café (id int PRIMARY KEY,\n  note text DEFAULT 'a;b');"},
                {SourceFormat::pdq,
                 "<?xml version='1.0' encoding='UTF-8'?>\n<schema><relations><relation name='café'>\n"
                 "<attribute name='a'/></relation></relations></schema>"},
                {SourceFormat::openApi, "{\"openapi\": \"3.0.0\",\n\"paths\": {\"/café\": {\"get\": {\"responses\": "
                                        "{\"200\": {}}}}}}"},
                {SourceFormat::openApi, "# Café\nswagger: '2.0'\npaths:\n  /café:\n    get: {responses: {200: {}}}"}};
    }

private slots:
    void tellsFormatsApart() {
        for (const auto& [format, text] : samples())
            QCOMPARE(detectFormat(text), format);
        for (const char* text :
             {"", "/* CREATE TABLE */ relation R(a)", "// x\n/*\nCREATE TABLE t (a);\n*/", "relaton R(a)"})
            QCOMPARE(detectFormat(text), SourceFormat::accltl);
        QCOMPARE(detectFormat("// Saved today\n{}"), SourceFormat::openApi);
        QCOMPARE(detectFormat("---\naccess_log: on\ntype: x\nopenapi: 3.0.0"), SourceFormat::openApi);
    }

    void encodingsAndLineEndsChangeNothing() {
        for (const auto& [format, text] : samples())
            for (const TextFormat saved :
                 {TextFormat{Encoding::utf8, true, LineEnd::crlf},
                  TextFormat{Encoding::utf16LittleEndian, true, LineEnd::cr}, TextFormat{Encoding::windows1252}}) {
                const std::string bytes = encodeText(text, saved).value();
                QCOMPARE(detectFormat(bytes), format);
                QCOMPARE(Imported(bytes).text, Imported(text).text);
                QVERIFY(Imported(bytes).text.contains("afé("));
            }
    }

    void escapesNeverDamageTheText() {
        const Imported spaced(samples().back().second + "\ninfo: {title: \"no\\_break\"}");
        QVERIFY2(spaced.text.contains("no\u00A0break"), qPrintable(spaced.errors + spaced.text));
        QVERIFY(Imported("openapi: \"\\é\"\n").errors.contains("escape character: é."));
    }

    void yamlTakesSurrogatePairsWhereItTakesEscapes() {
        const auto titled = [](const std::string& title) {
            return Imported(samples().back().second + "\ninfo:\n  title: " + title + "\n");
        };
        for (const char* title : {R"("a\uD83D\ude00b")", R"(&t "a\uD83D\uDE00b")"})
            QVERIFY2(titled(title).text.startsWith("// a😀b, "), title);
        for (const char* title : {R"(a\uD83D\uDE00b)", R"('a\uD83D\uDE00b')", R"("a\\uD83D\\uDE00b")"})
            QVERIFY2(titled(title).text.startsWith(R"(// a\uD83D\uDE00b, )"), title);
        QVERIFY(titled(R"("a\uD83Db")").errors.contains("invalid unicode"));
    }

    void xmlReferencesHaveToNameCharacters() {
        const auto named = [](const std::string& name, const std::string& key = "b") {
            return Imported("<schema><!-- &#0; --><relations>\n<relation name='" + name +
                            "'><attribute name='b'/>\n"
                            "<primaryKey>" +
                            key + "</primaryKey></relation></relations></schema>");
        };
        QCOMPARE(named("a&#233;&#x4E2D;&amp;z", "&#98;").lines("relation"), "relation aé中_z(b)");
        for (const std::string reference : {"&#0;", "&#x00;", "&#xD800;", "&#1114112;", "&#4294967361;", "&eacute;"}) {
            const QString cause = QString::fromStdString("“" + reference + "” stands for no character");
            QVERIFY2(named("a" + reference + "z").errors.startsWith("a:2:1: " + cause), reference.c_str());
            QVERIFY2(named("a", "b" + reference).errors.startsWith("a:3:1: " + cause), reference.c_str());
        }
    }

    /// Each @ is an é, and only the first of a file has its accent encoded apart.
    void accentsMayBeEncodedEitherWay() {
        for (const QString text :
             {"CREATE TYPE @t AS ENUM ('a'); CREATE TABLE t (a \"@t\");",
              "<schema><relations><relation name='R'><attribute name='@'/><primaryKey>@</primaryKey></relation>"
              "</relations></schema>",
              "openapi: 3.0.0\nx-@: {responses: {200: {}}}\npaths: {/a: {get: {$ref: '#/x-@'}}}"}) {
            const Imported mixed(
                QString(text).replace(text.indexOf('@'), 1, "e\u0301").replace("@", "é").toStdString());
            QCOMPARE(mixed.errors, "");
            QCOMPARE(mixed.text, Imported(QString(text).replace("@", "é").toStdString()).text);
        }
    }

    void warnsOfAGuessedCodePageEvenAfterAnError() {
        QVERIFY(Imported("CREATE TABLE \xCC\xE8\xF0 (a int);").warnings.startsWith("a:1:14: The file is not UTF-8"));
        // In Shift JIS, the second byte of 表 is that of a backslash.
        const Imported broken("CREATE TABLE t (a int COMMENT '\x95\x5C') ENGINE=InnoDB;");
        QVERIFY(broken.errors.contains("never closed") && broken.warnings.contains("not UTF-8"));
    }

    void noTruncationPassesInSilence() {
        for (const auto& [format, text] : samples())
            for (std::size_t size = 0; size < text.size(); ++size) {
                const Imported cut(text.substr(0, size));
                QVERIFY2(!cut.errors.isEmpty() || cut.warnings.contains("cut short"), text.substr(0, size).c_str());
            }
    }

    void namesThePlaceAndTheCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QString& text, const char* place, const char* cause) {
            QTest::newRow(name) << text << place << cause;
        };
        const QString table = "CREATE TABLE t (a int);\n", api = "openapi: 3.0.0\n";
        row("empty", " \n", "1:1", "empty");
        row("prose", "Dear reader", "1:1", "neither");
        row("accltl", "relation R(a)", "1:1", "already");
        row("database", "SQLite format 3", "0:0", ".schema");
        row("statement", table + "CRAETE TABLE u (a int);", "2:1", "CRAETE");
        row("object", table + "CREATE TABEL u (a int);", "2:8", "TABEL");
        row("key word", "CREATE TABLE t (é int, PRIMRY KEY (é));", "1:24", "PRIMRY");
        row("semicolon", "CREATE TABLE t (a int)\nCREATE TABLE u (a int);", "2:1", "missing");
        row("noise", "mysqldump: [Warning]\n" + table, "2:1", "starts with “mysqldump”");
        row("curly quotes", "CREATE TABLE t (a text DEFAULT ‘b, c’);", "1:32", "straight quote");
        for (const QString& fenced : QStringList{"sql\n" + table, "yaml\n" + api, "xml\n<schema/>\n"})
            row(qPrintable("fence " + fenced.left(3)), "```" + fenced + "```\n", "1:1", "Markdown");
        row("comma", "CREATE TABLE t (a int PRIMARY KEY (a));", "1:23", "comma");
        row("column", table + "CREATE INDEX i ON t (b);", "2:22", "no column “b”");
        row("string", table + "INSERT INTO t VALUES ('a);", "2:23", "never closed");
        row("rows", table + "COPY t FROM stdin;\n1\n", "2:1", "never closed");
        row("no table", "SET a = 1;", "1:1", "No table");
        row("partition", "CREATE TABLE t PARTITION OF t DEFAULT;", "1:29", "partition");
        row("brackets", "CREATE TABLE t " + QString(100'000, '('), "1:216", "Nesting");
        row("version", "openapi: 4.0.0", "1:10", "4.0.0");
        row("no version", "{\"type\": \"object\"}", "1:1", "no OpenAPI");
        row("no paths", api + "paths: {}", "2:8", "no GET");
        row("method", api + "paths:\n  /a:\n    GET: {}", "4:5", "GET");
        row("kind", api + "paths: [a]", "2:8", "keys with values");
        row("reference", api + "paths: {/a: {$ref: '#/b'}}", "2:20", "#/b");
        row("loop", api + "paths: {/a: {$ref: '#/paths/~1a'}}", "2:13", "further references");
        row("quote", api + "a: \"open\n", "2:4", "never closed");
        row("tab", api + "info:\n\ttitle: a\n", "3:7", "tabs");
        row("no-break indent", api + "paths:\n\u00A0\u00A0/a: {}\n", "3:1", "no-break space");
        row("no-break colon", api + "info: {title:\u00A0x}\n", "2:8", "no-break space");
        row("no-break comma", api + "info: {title: x,\u00A0version: 1}\n", "2:17", "no-break space");
        row("documents", api + "---\nb: c", "3:1", "first YAML document");
        row("own alias", api + "a: &x [*x]", "2:8", "alias");
        row("json", "{\"openapi\": \"3.0.0\",\n \"é\": tru}", "2:10", "not valid JSON");
        row("json depth", "{\"a\":" + QString(100'000, '['), "1:205", "Nesting");
        row("yaml depth", api + "a: " + QString(1000, '[') + QString(1000, ']'), "2:203", "Nesting");
        row("xml", "<schema>\n<relations></schema>\n<a/>", "2:14", "well-formed");
        row("root", "<html/>", "1:1", "<html>");
        row("tag", "<schema><relations>\n<relaton/></relations></schema>", "2:1", "<relaton>");
        row("input",
            "<schema><relations><relation name='R'>\n<access-method inputs='0'/></relation></relations></schema>",
            "2:1", "count from 0");
        row("query alone", "<query/>", "1:1", "schema");
        QString aliases = api + "a0: &a0 [x, x]\n";
        for (int level = 1; level < 40; ++level)
            aliases += QString("a%1: &a%1 [*a%2, *a%2]\n").arg(level).arg(level - 1);
        row("aliases", aliases, "20:18", "aliases");
    }

    void namesThePlaceAndTheCause() {
        QFETCH(QString, text);
        QFETCH(QString, place);
        QFETCH(QString, cause);
        const QString errors = Imported(text.toStdString()).errors;
        QVERIFY2(errors.startsWith("a:" + place + ": ") && errors.contains(cause), qUtf8Printable(errors));
    }

    void refusesMixedFormats() {
        QVERIFY(Imported({{"a", samples()[0].second}, {"b", samples()[1].second}}).errors.startsWith("b:1:1:"));
    }

    void aStopAtAnyPointGivesNoSchema() {
        for (const auto& [format, text] : samples()) {
            Budget whole;
            QVERIFY(importSchema({{"a", text}}, whole).succeeded());
            for (std::uint64_t effort = 0; effort < whole.effortSpent(); ++effort) {
                Budget budget({.effort = effort});
                const Import stopped = importSchema({{"a", text}}, budget);
                QVERIFY(!stopped.succeeded());
                QVERIFY(stopped.diagnostics.at(0).diagnostic.message.text().starts_with("The import was stopped"));
                QCOMPARE(budget.bytesHeld(), 0U);
            }
        }
    }
};

ACCLTL_SUITE(BadInputTest)
#include "bad_input_test.moc"
