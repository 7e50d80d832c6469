#include "harness/suite.h"
#include "kit/specifications.h"
#include "replay/replay.h"
#include "stages/search.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class SearchTest : public QObject {
    Q_OBJECT

    /// Whether the search, within an effort, agrees with every `expect` of a file, with paths that replay.
    static void verify(const Specification& specification, std::uint64_t effort = 1'000'000) {
        for (const Check& check : specification.checks) {
            if (check.kind == CheckKind::answerable)
                continue;
            const Problem problem = problemOf(specification, check);
            Budget budget({.effort = effort});
            const std::optional<Path> path = searchByStages(problem, budget);
            QVERIFY2(path.has_value() == (check.expected == verdictWithPath(check.kind)), check.name.c_str());
            QCOMPARE(budget.bytesHeld(), 0U);
            Budget unlimited;
            QVERIFY2(!path || !replay(problem, *path, unlimited).fault, check.name.c_str());
        }
    }

    /// The text for each number from 0 up to the count, with %1 as the number and %2 as the next.
    static std::string repeated(const QString& text, int count) {
        QString all;
        for (int i = 0; i < count; ++i)
            all += QString(text).replace("%1", QString::number(i)).replace("%2", QString::number(i + 1));
        return all.toStdString();
    }

private slots:
    void decidesTheCasesOfItsFragments() {
        for (const char* name : {"paper/directory", "paper/parity", "semantics/time", "semantics/exact",
                                 "semantics/finite", "semantics/recursion", "semantics/spelling"})
            verify(caseFile(name + std::string(".accltl")));
    }

    void aLongChainCostsLinearEffort() {
        verify(specificationOf(repeated("type T%1 relation R%1(a: T%1, b: T%2) exact access m%1 on R%1(a) ", 200) + R"(
            type T200 known T0 "start" query First = R0 query Last = R199
            check unlocks: relevant m0 to Last grounded expect yes
            check needs: contained Last in First grounded expect yes)"),
               200'000);
    }

    void anAccessThatIsNeededTwiceIsMadeOnce() {
        verify(specificationOf(
            repeated("type A%1, B%1 relation R%1(a: A%1, b: B%1, c: A%2, d: B%2) access m%1 on R%1(a, b) ", 40) + R"(
            type A40, B40 known A0 "a" known B0 "b"
            check reached: sat F R39_post grounded expect yes)"));
    }

    void aLongCycleNeedsNoPieces() {
        verify(specificationOf("relation E(a, b) access out on E(a) known string \"s\"\n"
                               "query Ring = " +
                               repeated("E(x%1, x%2) & ", 12) +
                               "E(x12, x0)\n"
                               "query Longer = " +
                               repeated("E(x%1, x%2) & ", 13) +
                               "E(x13, x0)\n"
                               "query Twice = " +
                               repeated("E(x%1, x%2) & ", 25) + R"(E(x25, x0)
            check longer: contained Ring in Longer grounded expect no
            check twice: contained Ring in Twice grounded expect yes)"));
    }

    void aFailureOfAdjacentStepsIsLearntOnce() {
        verify(specificationOf(R"(
            relation E(a, b) relation L(a, b) relation M(a)
            access e on E(a) access l on L(a) access m on M(a) known string "a"
            check c: sat F (IsBind_e & !E_post & X E_post) & G (IsBind_e -> X IsBind_m) & (!L_pre U M_post)
                         & F L_post("a", "a") & F M_post("a") grounded expect no)"));
    }

    void conjunctsThatDoNotMatterAreLeftOut() {
        const std::string forms = repeated("type T%1 relation R%1(a: T%1, b: T%2) access m%1 on R%1(a) ", 21);
        verify(specificationOf(forms + repeated("constraint c%1: G (IsBind_m%1 -> WX G !IsBind_m%1) ", 20) + R"(
            type T21, Secret relation Z(a: Secret) access z on Z(a) known T0 "start"
            check in_reach: sat F R3_post grounded expect yes
            check twice: sat F (IsBind_m2 & X IsBind_m2) grounded expect no
            check out_of_reach: sat )" +
                               repeated("F IsBind_m%1 & ", 20) + "F Z_post grounded expect no"));
    }

    void manyKnownRowsCostLinearEffort() {
        verify(specificationOf(repeated(R"(known E("%1", "%2") )", 500) + R"(
            relation E(a, b) relation P(a) access p on P(a)
            check c: sat F (exists x, y, z. E_post(x, y) & E_post(y, z) & P_post(z)) grounded expect yes)"),
               100'000);
    }

    void keysAreChasedIntoTheGuards() {
        verify(specificationOf(R"(
            relation R(k, v) access get on R(k) known string "k" constraint one: key R(k)
            check two_values: sat F (exists k. R_post(k, "x") & R_post(k, "y")) grounded expect no)"));
    }

    void aNegatedBindingIsHeldAgainstItsOwnStep() {
        verify(specificationOf(R"(
            relation R(k, v) access get on R(k) known string "k"
            check only_value: sat !IsBind_get("k") grounded expect no
            check never_that: sat G !IsBind_get("k") & F R_post("k", _) expect no)"));
    }
};

ACCLTL_SUITE(SearchTest)
#include "search_test.moc"
