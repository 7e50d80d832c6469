#include "views/explore/outlook.h"

#include "views/common/sentence_line.h"
#include "views/common/wording.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace accltl {

Outlook::Outlook(Session& session, QWidget* parent)
    : QWidget(parent), sentence_(new SentenceLine(session, "outlook", 3)), complete_(new QPushButton),
      looking_(session.workers()) {
    complete_->setObjectName("completePath");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(sentence_, 1);
    row->addWidget(complete_);
    showOutcome({}, {});
    connect(complete_, &QPushButton::clicked, this, [this] {
        if (continuation_.empty())
            lookAhead();
        else
            emit completionChosen(Path(continuation_));
    });
    connect(&looking_, &Job::failed, this,
            [this](const QString& why) { showOutcome(Verdict::unknown, richText(why)); });
}

void Outlook::moveTo(std::shared_ptr<const Standpoint> standpoint) {
    standpoint_ = std::move(standpoint);
    lookAhead();
}

void Outlook::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (interrupted_)
        lookAhead();
}

void Outlook::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    interrupted_ = looking_.running();
    looking_.cancel();
}

void Outlook::lookAhead() {
    continuation_.clear();
    showOutcome({}, tr("Looking ahead…"));
    interrupted_ = !isVisible();
    if (interrupted_)
        return;
    struct Findings {
        std::vector<Objection> objections;
        std::optional<Prospect> prospect;
    };
    looking_.start(
        [standpoint = standpoint_](Budget& budget) {
            const Ground& ground = *standpoint->ground;
            Findings findings{objectionsTo(ground.rules, standpoint->path, budget)};
            if (findings.objections.empty() && ground.subject && asksForPath(ground.subject->check))
                findings.prospect = prospectOf(ground.rules.problem, standpoint->path, budget);
            return findings;
        },
        [this](Findings findings) {
            if (findings.prospect)
                return showProspect(std::move(*findings.prospect));
            if (findings.objections.empty())
                return showOutcome({}, tr("Select a check that asks for a path, such as a sat or relevant check, to "
                                          "see whether it can be met from here."));
            const Objection& first = findings.objections.front();
            showOutcome(Verdict::no, tr("Step %1 is forbidden by <b>%2</b>. %3")
                                         .arg(QString::number(first.step + 1),
                                              SentenceLine::linkTo(first.place, richText(first.restriction)),
                                              richText(first.explanation)));
        });
}

void Outlook::showProspect(Prospect prospect) {
    const QString name = "<b>" + richText(standpoint_->ground->subject->check.name) + "</b>";
    const QString text = goalText(prospect).arg(name);
    continuation_ = std::move(prospect.continuation);
    showOutcome(prospect.verdict, text);
}

/// With %1 for the name of the check.
QString Outlook::goalText(const Prospect& prospect) const {
    if (prospect.verdict == Verdict::unknown) {
        if (!prospect.limit)
            return tr("An internal error ended the search for a path from here for %1.");
        if (prospect.limit == Limit::stop)
            return tr("The search for a path from here for %1 was stopped.");
        return prospect.limit == Limit::memory
                   ? tr("Memory ran out before a path from here for %1 was found or ruled out.")
                   : tr("Time ran out before a path from here for %1 was found or ruled out.");
    }
    const bool refutes = verdictWithPath(standpoint_->ground->subject->check.kind) == Verdict::no;
    if (prospect.verdict == Verdict::no)
        return refutes ? tr("No path from here is a counterexample to %1.") : tr("No path from here meets %1.");
    if (prospect.continuation.empty())
        return refutes ? tr("The path to here is a counterexample to %1.") : tr("The path to here meets %1.");
    return refutes ? tr("A counterexample to %1 can still be reached from here.")
                   : tr("%1 can still be met from here.");
}

void Outlook::showOutcome(std::optional<Verdict> verdict, const QString& html) {
    sentence_->say(verdict, html);
    const bool open = verdict == Verdict::unknown;
    complete_->setText(open ? tr("Try again") : tr("Complete the path"));
    complete_->setEnabled(open || !continuation_.empty());
    if (open)
        complete_->setToolTip(tr("Search again from this node"));
    else
        complete_->setToolTip(continuation_.empty() ? tr("No further steps are known to lead to a witness")
                                                    : tr("Add the steps that make this path a witness"));
}

} // namespace accltl
