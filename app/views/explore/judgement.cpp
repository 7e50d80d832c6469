#include "views/explore/judgement.h"

#include "views/common/sentence_line.h"
#include "views/common/wording.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace accltl {
namespace {

constexpr QKeyCombination addStepKey = Qt::ALT | Qt::Key_Return;
constexpr qsizetype mostObjections = 4;

} // namespace

Judgement::Judgement(Session& session, QWidget* parent)
    : QWidget(parent), sentence_(new SentenceLine(session, "judgement", 4)), add_(new QPushButton(tr("Add step"))),
      judging_(session.workers()) {
    add_->setObjectName("addStep");
    add_->setShortcut(addStepKey);
    add_->setToolTip(
        tr("Add this step below the selected node (%1)").arg(add_->shortcut().toString(QKeySequence::NativeText)));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 2, 4, 2);
    row->addWidget(sentence_, 1);
    row->addWidget(add_, 0, Qt::AlignBottom);
    connect(add_, &QPushButton::clicked, this, &Judgement::addRequested);
    connect(&judging_, &Job::failed, this,
            [this](const QString& why) { showOutcome(Verdict::unknown, richText(why)); });
}

void Judgement::judge(std::shared_ptr<const Standpoint> standpoint, Step step) {
    add_->setEnabled(true);
    judging_.start(
        [standpoint = std::move(standpoint), step = std::move(step)](Budget& budget) {
            const std::vector<Objection> objections =
                objectionsTo(standpoint->ground->rules, standpoint->followedBy(step), budget);
            if (!objections.empty() && objections.back().step < standpoint->path.size())
                return tr("An earlier step is forbidden, so no path goes on from here.");
            QStringList sentences;
            for (const Objection& objection : objections)
                if (objection.step == standpoint->path.size() && sentences.size() < mostObjections)
                    sentences << tr("Forbidden by <b>%1</b>. %2")
                                     .arg(SentenceLine::linkTo(objection.place, richText(objection.restriction)),
                                          richText(objection.explanation));
            return sentences.join(QStringLiteral("<br>"));
        },
        [this](const QString& objections) {
            showOutcome(objections.isEmpty() ? Verdict::yes : Verdict::no,
                        objections.isEmpty() ? tr("No restriction forbids this step.") : objections);
        });
}

void Judgement::expectStep() {
    judging_.cancel();
    add_->setEnabled(true);
}

void Judgement::refuse(const QString& why) {
    judging_.cancel();
    add_->setEnabled(false);
    sentence_->object(richText(why));
}

void Judgement::showOutcome(Verdict allowed, const QString& html) {
    if (allowed == Verdict::no)
        sentence_->object(html);
    else
        sentence_->say(allowed, html);
    add_->setText(allowed == Verdict::no ? tr("Add anyway") : tr("Add step"));
    add_->setShortcut(addStepKey); // A new text takes the shortcut away.
}

} // namespace accltl
