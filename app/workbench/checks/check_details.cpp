#include "workbench/checks/check_details.h"

#include "common/text.h"
#include "language/printer.h"
#include "workbench/checks/status_look.h"

#include <QEvent>
#include <QScrollBar>

#include <utility>

namespace accltl {
namespace {

constexpr std::size_t mostItemsInDetails = 100;

QString escaped(const Message& message) {
    return toQString(message).toHtmlEscaped();
}

QString escaped(const std::string& text) {
    return QString::fromStdString(text).toHtmlEscaped();
}

QString paragraph(const QString& html) {
    return "<p>" + html + "</p>";
}

QString toned(Tone tone, const QString& html, const QPalette& palette) {
    return QString("<span style='color: %1'>%2</span>").arg(colourOf(tone, palette).name(), html);
}

/// The first items, each as `write` gives it, and then a sign of the cut.
template <class Item, class Write>
QStringList capped(const std::vector<Item>& items, Write write) {
    QStringList written;
    for (std::size_t place = 0; place < std::min(items.size(), mostItemsInDetails); ++place)
        written.append(write(items[place]));
    if (items.size() > mostItemsInDetails)
        written.append(CheckDetails::tr("… and %1 more").arg(items.size() - mostItemsInDetails).toHtmlEscaped());
    return written;
}

QString listOf(const char* tag, const QStringList& items) {
    return items.isEmpty() ? QString() : QString("<%1><li>%2</li></%1>").arg(tag, items.join("</li><li>"));
}

} // namespace

CheckDetails::CheckDetails(Session& session, QWidget* parent)
    : QTextBrowser(parent), session_(session), suggester_(session.workers()) {
    setAccessibleName(tr("Explanation of the selected check"));
    setFrameShape(NoFrame);
    setOpenLinks(false);
    document()->setDocumentMargin(8);
    document()->setIndentWidth(24);
    document()->setDefaultStyleSheet("p, ol, ul { margin-top: 0px; margin-bottom: 4px } "
                                     "p, li, td { white-space: pre-wrap }");
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& url) {
        const std::function<void()> act = links_.at(url.path().toUInt());
        act();
    });
    connect(&session, &Session::subjectChanged, this, &CheckDetails::followSubject);
    connect(&suggester_, &Job::failed, this, [this](const QString& why) {
        suggestions_.clear();
        noSuggestion_ = why;
        write();
    });
    write();
}

void CheckDetails::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        html_.clear();
        write();
    }
}

void CheckDetails::followSubject() {
    const std::shared_ptr<const Subject> subject = session_.subject();
    const std::uint64_t question = subject ? subject->question : 0;
    if (std::exchange(question_, question) != question) {
        suggestions_.clear();
        verticalScrollBar()->setValue(0);
    }
    noSuggestion_.clear();
    suggester_.cancel();
    if (subject && subject->result && subject->result->answerability && subject->result->verdict == Verdict::no) {
        const auto suggest = [subject](Budget& budget) {
            const Specification& specification = *subject->specification;
            std::vector<Suggestion> found =
                suggestChanges(specification, specification.queries[subject->check.query], budget);
            if (found.empty())
                budget.poll();
            return found;
        };
        suggester_.start(suggest, [this](std::vector<Suggestion> found) {
            suggestions_ = std::move(found);
            noSuggestion_ = tr("No small change to the schema makes this query answerable.");
            write();
        });
    }
    write();
}

void CheckDetails::write() {
    links_.clear();
    const std::shared_ptr<const Subject> subject = session_.subject();
    QString html = subject ? headline(*subject) : QString();
    if (!subject || !subject->result) {
        html += paragraph(toned(Tone::quiet, session_.whyNoResult().toHtmlEscaped(), palette()));
    } else {
        html += remarks(*subject);
        if (subject->result->answerability)
            html += plan(*subject, *subject->result->answerability);
        if (subject->result->answerability && subject->result->verdict == Verdict::no)
            html += mending();
    }
    if (std::exchange(html_, html) == html)
        return;
    const int scrolled = verticalScrollBar()->value();
    setHtml(html);
    verticalScrollBar()->setValue(scrolled);
}

QString CheckDetails::headline(const Subject& subject) const {
    QString html = escaped(subject.id ? subject.check.name : printQuestion(*subject.specification, subject.check));
    if (!subject.result)
        return paragraph("<b>" + html + "</b>");
    const StatusLook look = StatusLook::of(subject.check, {CheckStatus::State::finished, subject.result});
    const QString verdict = toned(look.tone, look.words.toHtmlEscaped(), palette());
    return paragraph("<b>" + tr("%1: %2.").arg(html, verdict) + "</b> " + escaped(subject.result->reason));
}

QString CheckDetails::remarks(const Subject& subject) {
    const Result& result = *subject.result;
    QString html;
    if (result.limit == Limit::time || result.limit == Limit::memory)
        html += paragraph(tr("You can raise the limits of time and memory in Preferences.").toHtmlEscaped());
    if (result.core && !result.core->constraints.empty()) {
        const QStringList names = capped(result.core->constraints, [&](ConstraintId id) {
            const Constraint& constraint = subject.specification->constraints[id];
            return linkTo(QString::fromStdString(constraint.name), constraint.place);
        });
        const QString pattern = result.core->minimal
                                    ? tr("The core, lit in the editor: %1.")
                                    : tr("The core, lit in the editor: %1. Time ran out, so part of it may be spare.");
        html += paragraph(pattern.toHtmlEscaped().arg(names.join(", ")));
    }
    for (const Diagnostic& warning : result.warnings)
        html += paragraph(toned(Tone::caution, "<b>" + tr("Warning:").toHtmlEscaped() + "</b> ", palette()) +
                          escaped(warning.message));
    if (const auto& row = result.classification; row && !row->cause.empty())
        html += paragraph(toned(Tone::quiet, escaped(row->cause), palette()) + ' ' +
                          (row->culprit.begin.line != 0 ? linkTo(tr("Show where"), row->culprit) : QString()));
    return html;
}

QString CheckDetails::plan(const Subject& subject, const Answerability& answerability) const {
    const Schema& schema = *subject.specification->schema;
    const QStringList accesses = capped(answerability.plan, [&](const PlannedAccess& access) {
        QStringList inputs;
        for (std::size_t slot = 0; slot < access.inputs.size(); ++slot)
            inputs.append(escaped(schema.input(access.method, slot).name) + " ← " + escaped(access.inputs[slot]));
        return "<b>" + escaped(schema.methods[access.method].name) + "</b>  " + inputs.join("; ");
    });
    QStringList obstacles =
        capped(answerability.obstacles, [](const Obstacle& obstacle) { return escaped(obstacle.explanation); });
    obstacles.removeIf(
        [said = escaped(subject.result->reason)](const QString& obstacle) { return said.contains(obstacle); });
    return listOf("ol", accesses) + listOf("ul", obstacles);
}

QString CheckDetails::mending() {
    if (suggestions_.empty()) {
        const QString why = suggester_.running() ? tr("Looking for a change that makes it answerable…") : noSuggestion_;
        return paragraph(toned(Tone::quiet, why.toHtmlEscaped(), palette()));
    }
    const QStringList changes = capped(suggestions_, [this](const Suggestion& suggestion) {
        const QString button = link(tr("Apply"), [this, edits = suggestion.edits] { apply(edits); });
        return "<td>" + button + "  </td><td>" + escaped(suggestion.description) + "</td>";
    });
    return paragraph("<b>" + tr("Any one of these changes makes it answerable:").toHtmlEscaped() + "</b>") +
           "<table cellspacing='0' cellpadding='1'><tr>" + changes.join("</tr><tr>") + "</tr></table>";
}

void CheckDetails::apply(const std::vector<TextEdit>& edits) {
    // While newer suggestions are being sought, those on show have the places of an older text.
    if (suggester_.running() || session_.subject()->snapshot != session_.snapshot() || !session_.applyEdits(edits))
        emit refused();
}

QString CheckDetails::link(const QString& label, std::function<void()> act) {
    links_.push_back(std::move(act));
    return QString("<a href='act:%1'>%2</a>").arg(QString::number(links_.size() - 1), label.toHtmlEscaped());
}

QString CheckDetails::linkTo(const QString& label, Span place) {
    return link(label, [this, place] { session_.reveal(place); });
}

} // namespace accltl
