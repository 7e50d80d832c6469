#include "answer/answerability.h"
#include "harness/suite.h"
#include "kit/specifications.h"

#include <QTest>

using namespace accltl;

namespace {

/// Decides the file's last query, within an effort that rules out any enumeration.
Answerability answerabilityOf(const Specification& file, std::uint64_t effort = 3'000'000) {
    Budget budget({.effort = effort});
    return decideAnswerable(file, file.queries[QueryId(file.queries.size() - 1)], budget);
}

/// Such as: directory() pay(each id that directory returns in step 1)
std::string planOf(const std::string& text) {
    const Specification file = test::specificationOf(text);
    std::string plan;
    for (const PlannedAccess& access : answerabilityOf(file).plan) {
        plan += (plan.empty() ? "" : " ") + file.schema->methods[access.method].name + "(";
        for (const Message& input : access.inputs)
            plan += (plan.back() == '(' ? "" : ", ") + input.text();
        plan += ")";
    }
    return plan;
}

/// The pattern once for each number below the count, which stands for `@`; the next number stands for `+`.
QString repeated(const QString& pattern, int count) {
    QString text;
    for (int i = 0; i < count; ++i)
        text += QString(pattern).replace('@', QString::number(i)).replace('+', QString::number(i + 1));
    return text;
}

const std::string payroll = R"(type Id  relation Staff(id: Id, name)  relation Pay(id: Id, amount: int)
    access directory on Staff()  access pay on Pay(id) )";

} // namespace

class AnswerabilityTest : public QObject {
    Q_OBJECT
private slots:
    void knownRowsThatBreakADependencyAreReported() {
        const Specification specification = test::specificationOf(R"(
            relation R(a, b) relation S(a) known R("a", "b") known R("a", "c")
            dependency d: R(x, y) & R(x, z) -> y = z  query Q(y) = S(y))");
        Budget budget;
        const Answerability result = decideAnswerable(specification, test::queryNamed(specification, "Q"), budget);
        QVERIFY(result.reason.text().starts_with("The known rows break a dependency"));
    }

    void theCaseFiles() {
        for (const char* name : {"semantics/answerable.accltl", "dependencies/chase.accltl"}) {
            const Specification file = test::caseFile(name);
            for (const Check& check : file.checks) {
                Budget budget;
                QVERIFY2(decideAnswerable(file, file.queries[check.query], budget).verdict == check.expected,
                         check.name.c_str());
            }
        }
    }

    void verdicts_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("answerable");

        const QString endless = "relation E(a, b)  dependency on: E(x, y) -> E(y, z) ";
        QTest::newRow("knowledge does not flow up an endless chain")
            << endless + "access e on E(a)  query Q(x) = E(x, _)" << false;
        QTest::newRow("the query matches deep in the chase")
            << endless +
                   "relation S(a)  access s on S()  dependency start: S(x) -> E(x, y)"
                   "query Q(x) = S(x) & E(x, y0)" +
                   repeated(" & E(y@, y+)", 40)
            << true;
        QTest::newRow("no chain closes into a cycle")
            << endless + "relation S(a)  access s on S()  dependency start: S(x) -> E(x, y)"
                         "query Q = S(x) & E(x, y) & E(y, z) & E(z, x)"
            << false;
        QTest::newRow("knowledge flows up and across")
            << endless + "relation T(a, b)  relation L(a)  relation U(a, b, c)  access l on L()  access u on U(a)"
                         "access t on T(b)  access e on E(a)  dependency left: T(x, y) -> L(x)"
                         "dependency right: T(x, y) -> U(x, y, z)  dependency more: U(x, y, z) -> E(z, w)"
                         "query Q(x, y) = T(x, y)"
            << true;

        const QString fixed = "relation R(a, b)  access r on R(b)  dependency d: R(x, y) -> y = \"k\" ";
        QTest::newRow("a dependency's constant is not known") << fixed + "query Q(x) = R(x, _)" << false;
        QTest::newRow("unless it is declared") << fixed + "known string \"k\"  query Q(x) = R(x, _)" << true;
        QTest::newRow("a query that contradicts the dependencies") << fixed + "query Q(x) = R(x, \"j\")" << true;
        QTest::newRow("known rows have consequences")
            << "relation R(a)  relation S(a)  known R(\"k\")  dependency d: R(x) -> S(x)  query Q = S(\"k\")" << true;
        QTest::newRow("an absent row is no evidence")
            << "relation R(a)  relation S(a)  access s on S()  dependency d: R(x) -> S(x)  query Q(x) = R(x)" << false;

        const QString views =
            "relation R(k, a, b)  relation V(k, a)  relation W(k, b)  access v on V()  access w on W()"
            "dependency v1: R(k, a, b) -> V(k, a)  dependency v2: V(k, a) -> R(k, a, b)"
            "dependency w1: R(k, a, b) -> W(k, b)  dependency w2: W(k, b) -> R(k, a, b)"
            "query Q(a, b) = R(_, a, b) ";
        QTest::newRow("a lossy join") << views << false;
        QTest::newRow("a key makes it lossless")
            << views + "dependency k: R(k, a, b) & R(k, c, d) -> a = c & b = d" << true;

        const QString keyed = endless + "dependency k: E(x, y) & E(x, z) -> y = z  access e on E(a) ";
        QTest::newRow("a finite counterexample to an endless chase") << keyed + "query Q(x) = E(x, _)" << false;
        QTest::newRow("a proof in an endless chase") << keyed + "query Q(z) = E(\"k\", y) & E(y, z)" << true;

        const QString flags = "relation F(a, on: bool, b)  relation S(a)  access s on S()"
                              "dependency start: S(x) -> F(x, f, y)  dependency next: F(x, f, y) -> F(y, g, z) ";
        const QString pairs = "query Q = S(_) & (F(_, true, y) & F(y, true, _) | F(_, false, y) & F(y, false, _)";
        QTest::newRow("flags can alternate for ever") << flags + pairs + ")" << false;
        QTest::newRow("but not without a change") << flags + pairs + " | F(_, true, y) & F(y, false, _))" << true;

        const QString wide = "relation T(" + repeated("c@: bool, ", 40) +
                             "last: bool)  relation Secret(a)"
                             "access t on T()  query Q(" +
                             repeated("b@, ", 39) + "b39) = T(" + repeated("b@, ", 40) + "_) & Secret(_) | T(" +
                             repeated("b@, ", 40) + "true)";
        QTest::newRow("one case of many fails") << wide << false;
        QTest::newRow("one value of many is split") << wide + " | T(" + repeated("b@, ", 40) + "false)" << true;

        // The chase is a tree with 2^40 leaves.
        const QString diamonds =
            repeated("relation T@(id: K@, l: K+, r: K+)  type K@  access left@ on T@(l)"
                     "dependency l@: T@(_, x, _) -> T+(x, _, _)  dependency r@: T@(_, _, x) -> T+(x, _, _) ",
                     40) +
            "type K40  relation T40(id: K40, l, r)  query Q(x) = T0(x, _, _) ";
        QTest::newRow("a wide tree that nothing enters")
            << diamonds + "access end on T40(l)  known string \"k\"" << false;
        QTest::newRow("a wide tree entered at its leaves") << diamonds + "access end on T40()" << true;
    }

    void verdicts() {
        QFETCH(QString, text);
        QFETCH(bool, answerable);
        const Answerability result = answerabilityOf(test::specificationOf(text.toStdString()));
        QCOMPARE(result.verdict, answerable ? Verdict::yes : Verdict::no);
        QCOMPARE(result.obstacles.empty(), answerable);
    }

    void aPlanSaysWhereEachInputComesFrom() {
        QCOMPARE(planOf(payroll + "query Q(a) = Staff(i, _) & Pay(i, a)"),
                 "directory() pay(each id that directory returns in step 1)");
        QCOMPARE(planOf(payroll + "query Q(a) = Pay(\"7\", a)"), "pay(\"7\")");
        QCOMPARE(
            planOf("relation E(a, b, on: bool)  access e on E(a, on)  query Q(z) = E(\"k\", y, true) & E(y, z, _)"),
            "e(\"k\", true) e(each b that e returns in step 1, each value of bool)");
    }

    void aPlanSkipsWhatIsImplied() {
        QCOMPARE(planOf(payroll + "dependency d: Staff(i, _) -> Pay(i, a)  query Q(i) = Staff(i, _) & Pay(i, _)"),
                 "directory()");
    }

    void aNoNamesTheAtomAndTheInput() {
        const Answerability result = answerabilityOf(
            test::specificationOf(payroll + "relation Badge(id: Id)  dependency d: Staff(i, _) -> Badge(i)"
                                            "query Q(a) = Staff(i, _) & Badge(i) & Pay(_, a)"));
        QCOMPARE(result.obstacles.size(), 1U);
        QCOMPARE(result.obstacles.front().method, MethodId(1));
        QCOMPARE(result.obstacles.front().missingInputs, std::vector<std::uint32_t>{0});
        QCOMPARE(result.reason.text(), "Answers of Q can be missed: Pay(_, a) cannot be reached, because pay needs its "
                                       "input id, which no access is sure to supply.");
    }

    void aNoListsFiftyObstaclesAtMost() {
        const QString text = repeated("relation R@(a) ", 60) + "query Q = " + repeated("R@ & ", 59) + "R59";
        QCOMPARE(answerabilityOf(test::specificationOf(text.toStdString())).obstacles.size(), 50U);
    }

    void aChaseThatDecidesNothingEndsWithItsBudget() {
        // Every finite database has a loop, and the endless chain has none.
        const Specification file = test::specificationOf(R"(relation E(a, b)  relation S(a)  access s on S()
            dependency start: S(x) -> E(x, y)  dependency on: E(x, y) -> E(y, z)
            dependency closed: E(x, y) & E(y, z) -> E(x, z)  query Q = S(_) & E(x, x))");
        QVERIFY_THROWS_EXCEPTION(Exhausted, answerabilityOf(file, 200'000));
    }

    void anEarlyEndGivesNoWrongVerdictAndLeaksNothing() {
        const Specification file = test::specificationOf("relation E(a, b)  dependency on: E(x, y) -> E(y, z)  access "
                                                         "e on E(a)  query Q(x) = E(x, _) & E(\"k\", _)");
        bool decided = false;
        for (std::uint64_t effort = 0; !decided; effort += 7) {
            Budget budget({.effort = effort});
            try {
                QCOMPARE(decideAnswerable(file, file.queries[QueryId(0)], budget).verdict, Verdict::no);
                decided = true;
            } catch (const Exhausted&) {
                QCOMPARE(budget.bytesHeld(), 0U);
            }
        }
    }
};

ACCLTL_SUITE(AnswerabilityTest)
#include "answerability_test.moc"
