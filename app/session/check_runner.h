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
    ~CheckRunner() override;

    std::size_t size() const;
    const CheckStatus& status(CheckId id) const;
    /// Zero unless the check is running. No signal tells of progress: poll it with a timer.
    Progress progress(CheckId id) const;

    /// These decide afresh, even what has a result.
    void run(CheckId id);
    void runAll();

signals:
    void statusChanged(accltl::CheckId id);
};

} // namespace accltl
