#pragma once

#include "session/session.h"
#include "views/statistics/bars.h"

#include <QCoreApplication>

namespace accltl {

/// How many rows each step of a witness is the first to reveal, by relation. A bar of a long witness has many steps.
struct RowsByStep {
    Q_DECLARE_TR_FUNCTIONS(accltl::RowsByStep)

public:
    /// The subject has a witness or a tree.
    RowsByStep(const Subject& subject, Budget& budget);

    Bars bars;
    std::size_t stepsInBar = 1;
};

/// The time that the slowest checks spent in each phase, the selected check always among them.
struct TimeByPhase {
    Q_DECLARE_TR_FUNCTIONS(accltl::TimeByPhase)

public:
    explicit TimeByPhase(Session& session);

    Bars bars;
    /// For each bar.
    std::vector<CheckId> checks;
    /// The finished checks that have no bar.
    std::size_t omitted = 0;
};

} // namespace accltl
