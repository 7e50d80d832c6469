#pragma once

#include "automata/outline.h"
#include "explore/walkthrough.h"

#include <QCoreApplication>
#include <QPalette>

namespace accltl {

struct Subject;

/// One step of a witness in words, as rich text. Its links lead to "step:N" and to "automaton:".
class StepReport {
    Q_DECLARE_TR_FUNCTIONS(accltl::StepReport)

public:
    /// The outline is null until it is known.
    StepReport(const Subject& subject, const Walkthrough& walk, const AutomatonOutline* outline,
               const QPalette& palette);

    /// Step 0 is the initial instance.
    QString of(std::size_t step) const;

private:
    QString start() const;
    QString role(std::size_t node) const;
    QString inputs(std::size_t node) const;
    QString origin(const Origin& origin, const QString& input) const;
    QString response(std::size_t node) const;
    QString automaton(std::size_t step) const;
    QString answer() const;

    const Subject& subject_;
    const Walkthrough& walk_;
    const Schema& schema_;
    const AutomatonOutline* outline_;
    QPalette palette_;
};

} // namespace accltl
