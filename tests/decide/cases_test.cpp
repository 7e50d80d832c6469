#include "decide/deciding.h"
#include "decide/runner.h"
#include "harness/suite.h"
#include "replay/replay.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class CasesTest : public QObject {
    Q_OBJECT

    static Classification classified(const std::string& rest) {
        const Specification specification =
            specificationOf("relation P(a, b) relation B(on: bool) access p on P(a) access b on B(on)\n" + rest);
        return classify(specification, checkNamed(specification, "c"));
    }

private slots:
    void everyVerdictIsTheExpectedOne_data() {
        QTest::addColumn<QString>("file");
        for (const std::string& name : caseNames())
            QTest::newRow(name.c_str()) << QString::fromStdString(name);
    }

    void everyVerdictIsTheExpectedOne() {
        QFETCH(QString, file);
        const Specification specification = caseFile(file.toStdString());
        for (const Check& check : specification.checks) {
            const Result result = resultOf(specification, check.name);
            QVERIFY2(result.verdict == check.expected, (check.name + ": " + result.reason.text()).c_str());
            QVERIFY(!result.reason.empty());
            if (check.kind == CheckKind::answerable || check.kind == CheckKind::possible)
                continue;
            Budget budget;
            if (result.verdict == verdictWithPath(check.kind))
                QVERIFY(!replay(problemOf(specification, check), result.witness.value(), budget).fault);
            else
                QVERIFY(result.core.value().minimal);
        }
    }

    void eachRowOfTable1IsRecognised() {
        const Specification specification = caseFile("paper/table1.accltl");
        for (const Check& check : specification.checks)
            QCOMPARE(keyword(classify(specification, check).fragment), check.name);
    }

    void classifiesTheFormulaWhosePathIsSought() {
        QCOMPARE(classified("check c: valid F IsBind_p(\"a\")").fragment, Fragment::full);
        QCOMPARE(classified("check c: valid F !IsBind_p(\"a\")").fragment, Fragment::bindingPositive);
        QCOMPARE(classified("check c: sat G !IsBind_b(true) & !(exists x. IsBind_p(x))").fragment, Fragment::nullary);
        QCOMPARE(classified("check c: sat X P_post grounded").fragment, Fragment::bindingPositive);
        QCOMPARE(classified("constraint k: order p before b check c: sat P_post").fragment, Fragment::nullary);
        QCOMPARE(classified("constraint k: key P(a) check c: sat P_post without k").fragment, Fragment::nextOnly);
        QCOMPARE(classified("query Q = P(x, y) & x != y check c: relevant p to Q").fragment,
                 Fragment::nullaryInequality);
    }

    void pointsAtWhatMakesACheckUndecidable() {
        const Classification byKey = classified("check c: sat P_post grounded\nconstraint k: key P(a)");
        QCOMPARE(byKey.fragment, Fragment::bindingPositiveInequality);
        QCOMPARE(byKey.culprit.begin.line, 3U);
        const Classification byAtom = classified("check c: sat IsBind_p(\"a\") &\n!IsBind_p(\"b\")");
        QVERIFY(byAtom.culprit.begin == Position({3, 2}));
        QCOMPARE(byAtom.cause.text(), "The values given to p are tested under a negation.");
    }

    void manyJobsGiveWhatOneGives() {
        const Specification specification = caseFile("paper/restrictions.accltl");
        std::vector<CheckId> checks;
        for (const CheckId id : specification.checks.ids())
            checks.insert(checks.begin(), id);
        const auto outcomes = [&](unsigned jobs) {
            std::vector<std::tuple<CheckId, Verdict, std::string, std::optional<Path>>> found;
            decideAll(specification, checks, {}, jobs, [&](CheckId id, const Result& result) {
                found.emplace_back(id, result.verdict, result.reason.text(), result.witness);
            });
            return found;
        };
        const auto alone = outcomes(1);
        QCOMPARE(alone.size(), checks.size());
        QVERIFY(std::get<CheckId>(alone.front()) == checks.front());
        QVERIFY(outcomes(4) == alone);
    }
};

ACCLTL_SUITE(CasesTest)
#include "cases_test.moc"
