#include "session/job.h"

#include <new>
#include <utility>

namespace accltl {
namespace {

/// As much as the engine's own threads have. Only the pages that are touched cost memory, but all count against a
/// limit on the address space, and QThreadPool loses a job whose thread the system refuses.
constexpr uint workerStackBytes = 64U << 20U;
/// No job is to wait for another: those who start many, as the checks do, limit themselves.
constexpr int mostWorkers = 256;

Limits stoppedBy(Limits limits, const std::atomic<bool>& flag) {
    limits.stop = &flag;
    return limits;
}

} // namespace

Workers::Workers() {
    pool_.setStackSize(workerStackBytes);
    pool_.setMaxThreadCount(mostWorkers);
}

Workers::~Workers() {
    stopAll();
    pool_.waitForDone();
}

void Workers::count(int change) {
    const bool wasBusy = busy();
    running_ += change;
    if (busy() != wasBusy)
        emit busyChanged(busy());
}

struct Job::Run {
    Run(Job* job, const Limits& given) : owner(job), limits(stoppedBy(given, stop)), budget(limits) {}

    /// Null once the run is superseded. Only the GUI thread touches it.
    Job* owner;
    std::atomic<bool> stop = false;
    Limits limits;
    Budget budget;
};

Job::Job(Workers& workers, QObject* parent) : QObject(parent), workers_(&workers) {
    connect(&workers, &Workers::stopping, this, [this] {
        if (run_)
            run_->stop = true;
    });
}

Job::~Job() {
    cancel();
}

void Job::cancel() {
    if (!run_)
        return;
    run_->stop = true;
    run_->owner = nullptr;
    run_.reset();
    if (workers_)
        workers_->count(-1);
}

Progress Job::progress() const {
    if (!run_)
        return {};
    return {run_->budget.elapsed(), run_->budget.effortSpent(), run_->budget.bytesHeld()};
}

void Job::launch(Task task) {
    if (!workers_)
        return;
    workers_->count(1);
    cancel();
    run_ = std::make_shared<Run>(this, workers_->limits());
    workers_->pool_.start([&workers = *workers_, run = run_, task = std::move(task)] { execute(workers, run, task); });
}

void Job::execute(Workers& workers, const std::shared_ptr<Run>& run, const Task& task) {
    const auto post = [&workers, run](Delivery delivery) {
        const auto unlessSuperseded = [run, delivery = std::move(delivery)] {
            if (run->owner != nullptr)
                delivery();
        };
        QMetaObject::invokeMethod(&workers, unlessSuperseded, Qt::QueuedConnection);
    };
    JobContext context{run->budget, run->limits, post};
    Delivery delivery;
    QString failure;
    try {
        delivery = task(context);
    } catch (const Exhausted& exhausted) {
        failure = describe(exhausted.limit);
    } catch (const std::bad_alloc&) {
        failure = tr("The computer ran out of memory.");
    } catch (const std::exception& error) {
        failure = tr("Something went wrong inside the program: %1").arg(QString::fromUtf8(error.what()));
    }
    post([&workers, run, delivery = std::move(delivery), failure] {
        // The workers stay busy during the delivery, which often starts the next job.
        Job* job = std::exchange(run->owner, nullptr);
        job->run_.reset();
        if (delivery)
            delivery();
        else
            emit job->failed(failure);
        workers.count(-1);
    });
}

QString Job::describe(Limit limit) {
    if (limit == Limit::stop)
        return tr("This was stopped before it was ready.");
    if (limit == Limit::memory)
        return tr("This needs more than the memory limit, which you can raise in Preferences.");
    return tr("This takes longer than the time limit, which you can raise in Preferences.");
}

} // namespace accltl
