#pragma once

#include "decide/result.h"
#include "session/job.h"
#include "session/snapshot.h"

#include <QTimer>

namespace accltl {

struct CheckStatus {
    enum class State : std::uint8_t { waiting, running, finished, stopped };

    State state = State::waiting;
    /// Always there once finished, and often once stopped. Its ids and spans are those of the current snapshot.
    std::shared_ptr<const Result> result;

    bool pending() const { return state == State::waiting || state == State::running; }
};

/// Keeps a result for each check of the text, and after an edit decides again only those that it can change.
class CheckRunner : public QObject {
    Q_OBJECT
public:
    explicit CheckRunner(Workers& workers);

    /// Moves on to another version of the text. Its checks start once control is back in the event loop.
    void adopt(std::shared_ptr<const Snapshot> snapshot);
    /// This check waits for no other.
    void prefer(std::optional<CheckId> id);

    std::size_t size() const { return entries_.size(); }
    const CheckStatus& status(CheckId id) const { return entries_[id]->status; }
    /// Zero unless the check is running. No signal tells of progress: poll it with a timer.
    Progress progress(CheckId id) const;

    /// These decide afresh, even what has a result.
    void run(CheckId id);
    void runAll();
    /// Gives another try to those that ran out of time or memory.
    void runOutgrown();

signals:
    void statusChanged(accltl::CheckId id);

private:
    struct Entry {
        CheckId id;
        CheckStatus status;
        /// It has been seen to take long.
        bool slow = false;
        std::unique_ptr<Job> job;
    };

    void schedule();
    void start(Entry& entry);
    void finish(Entry& entry, std::shared_ptr<const Result> result);
    void stop();
    void setStatus(Entry& entry, CheckStatus status);

    Workers& workers_;
    std::shared_ptr<const Snapshot> snapshot_ = std::make_shared<Snapshot>();
    Table<CheckId, std::unique_ptr<Entry>> entries_;
    std::optional<CheckId> preferred_;
    QTimer scheduler_;
};

} // namespace accltl
