#include "harness/suite.h"
#include "workbench/fixture.h"

#include <QSignalSpy>
#include <QThread>

using namespace accltl;
using namespace accltl::test;

class JobTest : public QObject {
    Q_OBJECT
    static int untilStopped(Budget& budget) {
        for (;; QThread::msleep(1))
            budget.poll();
    }

private slots:
    void onlyTheNewestDelivers() {
        Workers workers;
        Job job(workers);
        const QSignalSpy failures(&job, &Job::failed);
        QList<int> delivered;
        const auto deliver = [&](int number) { delivered.append(number); };
        job.start(&untilStopped, deliver);
        for (int number = 1; number <= 20; ++number)
            job.start([number](Budget&) { return number; }, deliver);
        QVERIFY(eventually([&] { return !workers.busy(); }));
        QTest::qWait(50);
        QCOMPARE(delivered, {20});
        QVERIFY(failures.isEmpty());
    }

    void stopReachesEveryJob() {
        Workers workers;
        Job first(workers);
        Job second(workers);
        const QSignalSpy failures(&second, &Job::failed);
        first.start(&untilStopped, [](int) {});
        second.start(&untilStopped, [](int) {});
        QVERIFY(eventually([&] { return second.progress().effort > 0; }));
        workers.stopAll();
        QVERIFY(eventually([&] { return !workers.busy(); }));
        QVERIFY(failures.at(0).at(0).toString().contains("stopped"));
    }

    void anExceptionEndsInAMessage() {
        Workers workers;
        Job job(workers);
        const QSignalSpy failures(&job, &Job::failed);
        job.start([](Budget&) -> int { throw std::logic_error("out of step"); }, [](int) {});
        QVERIFY(eventually([&] { return !job.running(); }));
        QVERIFY(failures.at(0).at(0).toString().contains("out of step"));
    }

    void postsArriveInOrderBeforeTheResult() {
        Workers workers;
        Job job(workers);
        QList<int> seen;
        const auto work = [&seen](JobContext& context) {
            for (const int part : {1, 2})
                context.post([&seen, part] { seen.append(part); });
            return 3;
        };
        job.start(work, [&](int last) { seen.append(last); });
        QVERIFY(eventually([&] { return !job.running(); }));
        QCOMPARE(seen, (QList{1, 2, 3}));
    }

    void aDestroyedJobDeliversNothing() {
        Workers workers;
        bool delivered = false;
        Job(workers).start([](Budget&) { return 0; }, [&](int) { delivered = true; });
        QVERIFY(!workers.busy());
        QTest::qWait(50);
        QVERIFY(!delivered);
    }
};

ACCLTL_SUITE(JobTest)
#include "job_test.moc"
