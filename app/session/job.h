#pragma once

#include "support/budget.h"

#include <QObject>
#include <QPointer>
#include <QThreadPool>

#include <functional>
#include <memory>
#include <type_traits>

namespace accltl {

/// The threads on which jobs run, each with enough stack for the deepest formula.
class Workers : public QObject {
    Q_OBJECT
public:
    Workers();
    /// Stops every job and waits for it.
    ~Workers() override;

    /// The time and memory that each job started from now on may use.
    void setLimits(const Limits& limits) { limits_ = limits; }
    const Limits& limits() const { return limits_; }

    bool busy() const { return running_ > 0; }
    /// Ends the budget of every job. Each still ends in a delivery or in `failed`.
    void stopAll() { emit stopping(); }

signals:
    void busyChanged(bool busy);
    void stopping();

private:
    friend class Job;
    void count(int change);

    Limits limits_;
    int running_ = 0;
    QThreadPool pool_;
};

struct Progress {
    Seconds elapsed{};
    std::uint64_t effort = 0;
    std::size_t bytes = 0;
};

/// For work that needs more than one budget, or that has something to show before it ends.
struct JobContext {
    Budget& budget;
    /// Those of `budget`, with its stop flag.
    const Limits& limits;
    /// Calls a function on the GUI thread, unless the run has been superseded by then. Any thread may use it.
    std::function<void(std::function<void()>)> post;
};

/// Runs one piece of work at a time off the GUI thread. Only the newest run delivers its result: starting another,
/// cancelling, or destroying the job stops the old one and drops whatever it comes up with. Nothing here ever waits.
class Job : public QObject {
    Q_OBJECT
public:
    explicit Job(Workers& workers, QObject* parent = nullptr);
    ~Job() override;

    /// Calls `work(Budget&)` or `work(JobContext&)` on a worker, then `deliver(value)` on this thread; if the work
    /// throws, `failed` is emitted instead. The work can outlive the job, so it has to own all that it reads:
    /// capture values and shared pointers, never `this`. `deliver` may capture `this`.
    template <class Work, class Deliver>
    void start(Work work, Deliver deliver) {
        launch([work = std::move(work), deliver = std::move(deliver)](JobContext& context) mutable -> Delivery {
            auto value = perform(work, context);
            return [deliver, shared = std::make_shared<decltype(value)>(std::move(value))]() mutable {
                deliver(std::move(*shared));
            };
        });
    }

    void cancel();
    bool running() const { return run_ != nullptr; }
    /// Of the current run; zero if there is none.
    Progress progress() const;

signals:
    /// The work was stopped, outgrew a limit or met an internal error; `why` is a sentence for the user.
    void failed(const QString& why);

private:
    struct Run;
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(JobContext&)>;

    template <class Work>
    static auto perform(Work& work, JobContext& context) {
        if constexpr (std::is_invocable_v<Work&, Budget&>)
            return work(context.budget);
        else
            return work(context);
    }
    static void execute(Workers& workers, const std::shared_ptr<Run>& run, const Task& task);
    static QString describe(Limit limit);
    void launch(Task task);

    QPointer<Workers> workers_;
    std::shared_ptr<Run> run_;
};

} // namespace accltl
