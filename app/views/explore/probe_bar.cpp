#include "views/explore/probe_bar.h"

#include "explore/probe.h"
#include "views/common/sentence_line.h"
#include "views/common/wording.h"

#include <QHBoxLayout>
#include <QLineEdit>

namespace accltl {
namespace {

/// The faulty part of a one-line text, underlined, with a little of what stands around it.
QString excerptAt(const QString& text, Span place) {
    constexpr qsizetype around = 12;
    const std::u32string characters = text.toStdU32String() + U' ';
    const auto size = qsizetype(characters.size());
    const auto part = [&](qsizetype from, qsizetype to) {
        from = std::clamp<qsizetype>(from, 0, size);
        return richText(QString::fromUcs4(characters.data() + from, std::clamp(to, from, size) - from));
    };
    const qsizetype begin = std::min<qsizetype>(place.begin.column, size) - 1;
    const qsizetype end = std::max<qsizetype>(qsizetype(place.end.column) - 1, begin + 1);
    return (begin > around ? "…" : "") + part(begin - around, begin) + "<b><u>" + part(begin, end) + "</u></b>";
}

} // namespace

ProbeBar::ProbeBar(Session& session, QWidget* parent)
    : QWidget(parent), sentence_(new QLineEdit), value_(new SentenceLine(session, "probeValue", 3)),
      evaluating_(session.workers()) {
    sentence_->setObjectName("probe");
    sentence_->setClearButtonEnabled(true);
    auto* label = new QLabel(tr("Is it true here?"));
    label->setBuddy(sentence_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(label);
    row->addWidget(sentence_, 1);
    row->addWidget(value_, 1);
    connect(sentence_, &QLineEdit::textChanged, this, &ProbeBar::evaluate);
    connect(&evaluating_, &Job::failed, this,
            [this](const QString& why) { value_->say(Verdict::unknown, richText(why)); });
}

void ProbeBar::moveTo(std::shared_ptr<const Standpoint> standpoint) {
    standpoint_ = std::move(standpoint);
    const Schema& schema = standpoint_->ground->schema();
    const std::string example = schema.relations.empty() ? "true" : schema.relations.begin()->name + "_post";
    sentence_->setPlaceholderText(tr("A sentence, such as %1").arg(QString::fromStdString(example)));
    evaluate();
}

void ProbeBar::evaluate() {
    if (!standpoint_ || sentence_->text().trimmed().isEmpty()) {
        evaluating_.cancel();
        return value_->say({}, {});
    }
    evaluating_.start(
        [standpoint = standpoint_, text = sentence_->text().toStdString()](Budget& budget) {
            return probe(standpoint->ground->snapshot->text, text, standpoint->path, budget);
        },
        [this](const Probe& result) { showProbe(result); });
}

void ProbeBar::showProbe(const Probe& result) {
    if (result.value) {
        const Verdict verdict = *result.value ? Verdict::yes : Verdict::no;
        if (result.alongPath)
            return value_->say(verdict, *result.value ? tr("True of the path from the start to here.")
                                                      : tr("False of the path from the start to here."));
        return value_->say(verdict, *result.value ? tr("True here.") : tr("False here."));
    }
    const auto error = std::ranges::find(result.diagnostics, Severity::error, &Diagnostic::severity);
    if (error == result.diagnostics.end())
        return value_->say({}, {});
    if (error->place.begin.line == 0)
        return value_->object(richText(error->message));
    value_->object(tr("Column %1, at %2: %3")
                       .arg(QString::number(error->place.begin.column), excerptAt(sentence_->text(), error->place),
                            richText(error->message)));
}

} // namespace accltl
