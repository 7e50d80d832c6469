#include "decide/deciding.h"
#include "decide/parallel.h"
#include "harness/suite.h"
#include "replay/replay.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class LimitsTest : public QObject {
    Q_OBJECT

    /// Decides every check of some files under ever wider limits, until each has all that it needs.
    static void sweep(Limit limit, Limits (*limitsOf)(std::size_t)) {
        std::size_t unknowns = 0;
        for (const char* file : {"paper/restrictions.accltl", "paper/branching.accltl", "paper/table1.accltl"}) {
            const Specification specification = caseFile(file);
            for (const Check& check : specification.checks)
                for (std::size_t amount = 0, verdicts = 0; verdicts < 4; amount += 1 + amount / 2) {
                    Budget budget(limitsOf(amount));
                    const Result result = decide(specification, check, budget);
                    QCOMPARE(budget.bytesHeld(), 0U);
                    if (result.verdict == Verdict::unknown) {
                        QVERIFY2(result.limit == limit, result.reason.text().c_str());
                        ++unknowns;
                        continue;
                    }
                    ++verdicts;
                    QVERIFY2(result.verdict == check.expected, check.name.c_str());
                    Budget unlimited;
                    QVERIFY(!result.witness ||
                            !replay(problemOf(specification, check), *result.witness, unlimited).fault);
                }
        }
        QVERIFY(unknowns > 100);
    }

private slots:
    void anEndAtAnyPollGivesNoWrongVerdictAndHoldsNoMemory() {
        sweep(Limit::effort, [](std::size_t polls) { return Limits{.effort = polls}; });
    }

    void tooLittleMemoryIsUnknown() {
        sweep(Limit::memory, [](std::size_t amount) { return Limits{.bytes = 64 * amount}; });
    }

    void anUnknownSaysWhy() {
        const std::atomic<bool> stop = true;
        const Result result = resultOf(caseFile("paper/table1.accltl"), "nullary", {.stop = &stop});
        QCOMPARE(result.limit, Limit::stop);
        QCOMPARE(result.reason.text(), "The check was stopped before a verdict was proved.");
        QCOMPARE(result.classification.value().fragment, Fragment::nullary);
    }

    void aCoreNeverCostsTheVerdict() {
        const Specification specification = caseFile("paper/restrictions.accltl");
        Budget budget;
        decide(specification, checkNamed(specification, "dependency"), budget, Detail::verdict);
        const Result result = resultOf(specification, "dependency", {.effort = budget.effortSpent()});
        QCOMPARE(result.verdict, Verdict::no);
        QVERIFY(!result.core.value().minimal);
        QCOMPARE(result.core->constraints.size(), 3U);
    }

    void parallelWorkPassesOnAnException() {
        const auto work = [](std::size_t item) {
            if (item == 7)
                throw Exhausted(Limit::stop);
        };
        QVERIFY_THROWS_EXCEPTION(Exhausted, forEachInParallel(100, 3, work));
    }
};

ACCLTL_SUITE(LimitsTest)
#include "limits_test.moc"
