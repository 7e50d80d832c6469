#include "harness/suite.h"
#include "kit/specifications.h"
#include "report/diagnostic_text.h"
#include "report/text_report.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace accltl;

class ReportsTest : public QObject {
    Q_OBJECT

    const Specification specification_ =
        test::specificationOf("relation S(a: int) access m on S(a) constraint k: key S(a) check c: sat true");

    QJsonDocument jsonOf(const Result& result) const {
        const CheckReport report{CheckId(0), result};
        return QJsonDocument::fromJson(QByteArray::fromStdString(reportJson(specification_, {}, {&report, 1})));
    }

    QString textOf(const Result& result) const {
        return QString::fromStdString(reportText(specification_, {CheckId(0), result}));
    }

    static Step stepWith(std::int64_t value) { return {MethodId(0), {{Schema::intType, value}}, {}}; }

    static std::string shown(const std::string& text, Span place) {
        const Diagnostic diagnostic{Severity::warning, place, Message::verbatim("Words.")};
        return diagnosticsText("f", text, {&diagnostic, 1});
    }

private slots:
    void aCoreSaysIfItMayNotBeMinimal() {
        const Result result{.verdict = Verdict::no, .core = Core{{ConstraintId(0)}, false}};
        QCOMPARE(jsonOf(result)["checks"][0]["core"], QJsonArray{"k"});
        QCOMPARE(jsonOf(result)["checks"][0]["core_minimal"], false);
        QVERIFY(textOf(result).endsWith("  Core, which may not be minimal:\n    k: key S(a)\n"));
    }

    void aTreeKeepsItsShape() {
        const Result result{.tree = Tree{{{stepWith(1)}, {stepWith(2), 0}, {stepWith(3), 0}, {stepWith(4), 1}}}};
        const QJsonValue nodes = jsonOf(result)["checks"][0]["tree"]["nodes"];
        QVERIFY(nodes[0]["parent"].isNull());
        QCOMPARE(nodes[3]["parent"], 1);
        QVERIFY(textOf(result).endsWith("    1. m(1) returns nothing\n      2. m(2) returns nothing\n"
                                        "        3. m(4) returns nothing\n      2. m(3) returns nothing\n"));
    }

    void anObstacleNamesItsInputs() {
        const Obstacle obstacle{.atom = "S(x)", .method = MethodId(0), .missingInputs = {0}};
        const Result result{.answerability = Answerability{.verdict = Verdict::no, .obstacles = {obstacle}}};
        QCOMPARE(jsonOf(result)["checks"][0]["unreachable"][0]["inputs"], QJsonArray{"a"});
    }

    void warningsOfChecksJoinTheDiagnostics() {
        const Result result{.warnings = {{Severity::warning, {{3, 7}}, Message::verbatim("\x01 \xFF")}}};
        QCOMPARE(jsonOf(result)["diagnostics"][0],
                 (QJsonObject{{"severity", "warning"}, {"line", 3}, {"column", 7}, {"message", "\x01 \uFFFD"}}));
    }

    void theCaretStandsUnderItsCharacter() {
        QCOMPARE(shown("a\n名\tb\x1B c\n", {{2, 3}, {3, 1}}), "f:2:3: warning: Words.\n  名 b  c\n     ^~~~\n");
        QCOMPARE(shown("ab", {{1, 3}, {1, 3}}), "f:1:3: warning: Words.\n  ab\n    ^\n");
        QCOMPARE(shown("ab", {}), "f: warning: Words.\n");
    }

    void aLongLineIsCutAroundThePlace() {
        const std::string lines = shown(std::string(999, 'a') + "X" + std::string(999, 'b'), {{1, 1000}, {1, 1001}});
        QCOMPARE(lines, "f:1:1000: warning: Words.\n  …" + std::string(40, 'a') + "X" + std::string(99, 'b') + "…\n" +
                            std::string(43, ' ') + "^\n");
    }
};

ACCLTL_SUITE(ReportsTest)
#include "reports_test.moc"
