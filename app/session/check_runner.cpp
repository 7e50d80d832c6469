// Most checks take a millisecond, and some never end. So that the slow ones hold up nothing, there are two queues:
// every check starts in a quick lane, and one that overstays moves to a slow lane, or waits for one to be free.
#include "session/check_runner.h"

#include "decide/decide.h"
#include "session/carry_over.h"

#include <QThread>

#include <algorithm>
#include <map>

namespace accltl {
namespace {

using State = CheckStatus::State;

constexpr std::chrono::milliseconds quickLaneTime{400};

/// Of each kind. Every running check may use the whole memory limit, so there are few.
int laneCount() {
    static const int count = std::clamp(QThread::idealThreadCount() / 2, 2, 4);
    return count;
}

/// For each new check, the old one that asks the same: its namesake if possible, since a check may stand twice.
Table<CheckId, std::optional<CheckId>> predecessors(const Snapshot& before, const Snapshot& after) {
    std::multimap<Fingerprint, CheckId> unclaimed;
    for (const CheckId id : before.fingerprints.ids())
        unclaimed.emplace(before.fingerprints[id], id);
    Table<CheckId, std::optional<CheckId>> found(after.fingerprints.size());
    for (const bool byName : {true, false})
        for (const CheckId id : found.ids()) {
            auto [old, end] = unclaimed.equal_range(after.fingerprints[id]);
            while (byName && old != end &&
                   before.specification().checks[old->second].name != after.specification().checks[id].name)
                ++old;
            if (!found[id] && old != end)
                found[id] = unclaimed.extract(old).mapped();
        }
    return found;
}

} // namespace

CheckRunner::CheckRunner(Workers& workers) : workers_(workers) {
    scheduler_.setSingleShot(true);
    connect(&workers, &Workers::stopping, this, &CheckRunner::stop);
    connect(&scheduler_, &QTimer::timeout, this, &CheckRunner::schedule);
}

void CheckRunner::adopt(std::shared_ptr<const Snapshot> snapshot) {
    const CarryOver carry(*snapshot_, *snapshot);
    Table<CheckId, std::unique_ptr<Entry>> entries;
    for (const std::optional<CheckId> old : predecessors(*snapshot_, *snapshot)) {
        const CheckId id = entries.add(old ? std::move(entries_[*old]) : std::make_unique<Entry>());
        entries[id]->id = id;
        CheckStatus& status = entries[id]->status;
        if (status.result)
            status.result =
                carry(status.result, snapshot_->specification().checks[*old], snapshot->specification().checks[id]);
        if (!status.result && status.state == State::finished)
            status.state = State::waiting;
    }
    entries_ = std::move(entries);
    snapshot_ = std::move(snapshot);
    preferred_.reset();
    scheduler_.start(0);
}

void CheckRunner::prefer(std::optional<CheckId> id) {
    preferred_ = id;
    scheduler_.start(0);
}

Progress CheckRunner::progress(CheckId id) const {
    return entries_[id]->job ? entries_[id]->job->progress() : Progress{};
}

void CheckRunner::run(CheckId id) {
    Entry& entry = *entries_[id];
    if (entry.job)
        entry.job->cancel();
    setStatus(entry, {});
    scheduler_.start(0);
}

void CheckRunner::runAll() {
    for (const CheckId id : entries_.ids())
        run(id);
}

void CheckRunner::runOutgrown() {
    for (const CheckId id : entries_.ids())
        if (status(id).state == State::running || (status(id).state == State::finished && status(id).result->limit))
            run(id);
}

void CheckRunner::schedule() {
    int quick = 0;
    int slow = 0;
    for (const auto& entry : entries_)
        if (entry->status.state == State::running)
            ++(entry->slow ? slow : quick);
    if (preferred_ && status(*preferred_).state == State::waiting) {
        ++(entries_[*preferred_]->slow ? slow : quick);
        start(*entries_[*preferred_]);
    }
    for (const auto& entry : entries_) {
        if (entry->status.state != State::running || entry->slow || entry->job->progress().elapsed < quickLaneTime)
            continue;
        entry->slow = true;
        --quick;
        if (slow < laneCount() || entry->id == preferred_)
            ++slow;
        else
            run(entry->id);
    }
    for (const auto& entry : entries_)
        if (int& taken = entry->slow ? slow : quick; entry->status.state == State::waiting && taken < laneCount()) {
            ++taken;
            start(*entry);
        }
    if (quick > 0)
        scheduler_.start(quickLaneTime / 4);
}

void CheckRunner::start(Entry& entry) {
    if (!entry.job) {
        entry.job = std::make_unique<Job>(workers_);
        connect(entry.job.get(), &Job::failed, this, [this, &entry](const QString& why) {
            finish(entry, std::make_shared<Result>(Result{.reason = Message::verbatim(why.toStdString())}));
        });
    }
    const auto work = [snapshot = snapshot_, id = entry.id](Budget& budget) {
        const Specification& specification = snapshot->specification();
        return std::make_shared<const Result>(decide(specification, specification.checks[id], budget));
    };
    entry.job->start(work, [this, &entry, from = snapshot_, id = entry.id](std::shared_ptr<const Result> result) {
        if (from != snapshot_)
            result = CarryOver(*from, *snapshot_)(result, from->specification().checks[id],
                                                  snapshot_->specification().checks[entry.id]);
        finish(entry, std::move(result));
    });
    setStatus(entry, {State::running});
}

void CheckRunner::finish(Entry& entry, std::shared_ptr<const Result> result) {
    const bool stopped = entry.status.state == State::stopped;
    if (!result)
        setStatus(entry, {stopped ? State::stopped : State::waiting});
    else if (stopped && result->verdict == Verdict::unknown)
        setStatus(entry, {State::stopped, std::move(result)});
    else
        setStatus(entry, {State::finished, std::move(result)});
    scheduler_.start(0);
}

void CheckRunner::stop() {
    for (const auto& entry : entries_)
        if (entry->status.pending())
            setStatus(*entry, {State::stopped});
}

void CheckRunner::setStatus(Entry& entry, CheckStatus status) {
    entry.status = std::move(status);
    emit statusChanged(entry.id);
}

} // namespace accltl
