#include "harness/suite.h"
#include "support/budget.h"

#include <QTest>

using namespace accltl;

class BudgetTest : public QObject {
    Q_OBJECT
private slots:
    void endsAfterItsEffort() {
        Budget budget({.effort = 2});
        budget.poll(2);
        QVERIFY_THROWS_EXCEPTION(Exhausted, budget.poll());
        QCOMPARE(budget.reached(), Limit::effort);
    }

    void aShareEndsWithoutTheWhole() {
        Budget whole({.effort = 10});
        Budget share(whole, {.effort = 3});
        QCOMPARE(share.spend(4), Limit::effort);
        QCOMPARE(whole.effortSpent(), 4U);
        QVERIFY(!whole.reached());
    }

    void aStopReachesEveryShare() {
        std::atomic<bool> stop = false;
        Budget whole({.stop = &stop});
        Budget share(whole, {});
        QVERIFY(!share.spend());
        stop = true;
        QCOMPARE(share.spend(), Limit::stop);
    }

    void noTimeEndsAtTheFirstPoll() { QCOMPARE(Budget({.time = Seconds(0)}).spend(), Limit::time); }

    void aLeaseGivesItsMemoryBack() {
        Budget budget({.bytes = 100});
        {
            Lease lease(budget);
            lease.grow(60);
            QVERIFY_THROWS_EXCEPTION(Exhausted, lease.grow(60));
            QCOMPARE(budget.bytesHeld(), 60U);
        }
        QCOMPARE(budget.bytesHeld(), 0U);
    }
};

ACCLTL_SUITE(BudgetTest)
#include "budget_test.moc"
