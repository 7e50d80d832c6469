#include "workbench/editor_link.h"

#include "common/text.h"
#include "workbench/checks/status_look.h"
#include "workbench/problems.h"

#include <set>

namespace accltl {
namespace {

/// Short enough to go unnoticed, and longer for a text that is itself costly to copy.
std::chrono::milliseconds pauseFor(int characters) {
    return std::chrono::milliseconds(std::min(25 + characters / 5000, 1000));
}

} // namespace

EditorLink::EditorLink(Editor& editor, Session& session, ProblemsModel& problems)
    : editor_(editor), session_(session), problems_(problems) {
    typingPause_.setSingleShot(true);
    warningsDelay_.setSingleShot(true);
    warningsDelay_.setInterval(std::chrono::milliseconds(30));
    editor.setMarker([this](const QString& name) { return markOf(name); });

    connect(editor.document(), &QTextDocument::contentsChange, this, &EditorLink::followEdit);
    connect(&typingPause_, &QTimer::timeout, this, &EditorLink::sendText);
    connect(&editor, &Editor::cursorPositionChanged, this, &EditorLink::selectCheckAtCursor);
    connect(&editor, &Editor::runRequested, this, &EditorLink::run);

    connect(&session, &Session::textRead, this, &EditorLink::showReading);
    connect(&session, &Session::subjectChanged, this, &EditorLink::showCore);
    connect(&warningsDelay_, &QTimer::timeout, this, &EditorLink::showProblems);
    connect(&session.checks(), &CheckRunner::statusChanged, this, [this](CheckId id) {
        editor_.updateMarks();
        if (!session_.checks().status(id).pending() && !warningsDelay_.isActive())
            warningsDelay_.start();
    });
    connect(&session, &Session::revealRequested, this, [this](Span span) {
        editor_.reveal(span);
        editor_.setFocus();
    });
    connect(&session, &Session::editsRequested, this, [this](const std::vector<TextEdit>& edits) {
        std::vector<std::pair<Span, QString>> spans;
        for (const TextEdit& edit : edits)
            spans.emplace_back(edit.place, QString::fromStdString(edit.replacement));
        editor_.replaceSpans(spans);
        editor_.setFocus(); // The keys of Undo are the editor's alone.
    });
}

void EditorLink::startOver() {
    session_.clear();
    sendText();
}

void EditorLink::followEdit() {
    session_.expectText();
    typingPause_.start(pauseFor(editor_.document()->characterCount()));
}

void EditorLink::sendText() {
    typingPause_.stop();
    session_.setText(editor_.text());
}

void EditorLink::showReading() {
    const auto& checks = session_.snapshot()->specification().checks;
    checksByName_.clear();
    for (const CheckId id : checks.ids())
        checksByName_.insert(QString::fromStdString(checks[id].name), id);
    editor_.setReading({session_.latest(), &session_.latest()->reading});
    showProblems();
    showCore();
    selectCheckAtCursor();
}

void EditorLink::showProblems() {
    if (session_.reading())
        return;
    std::vector<Diagnostic> problems = session_.latest()->reading.diagnostics;
    std::set<std::pair<Span, std::string>> seen;
    if (!session_.stale())
        for (const CheckId id : IdRange<CheckId>(session_.checks().size()))
            if (const auto& result = session_.checks().status(id).result)
                for (const Diagnostic& warning : result->warnings)
                    if (seen.emplace(warning.place, warning.message.text()).second)
                        problems.push_back(warning);
    std::ranges::stable_sort(problems, {}, [](const Diagnostic& each) { return std::pair(each.severity, each.place); });
    editor_.setProblems(problems);
    problems_.setProblems(std::move(problems));
}

void EditorLink::showCore() {
    if (session_.reading())
        return;
    std::vector<Span> lit;
    const std::shared_ptr<const Subject>& subject = session_.subject();
    if (subject && subject->snapshot == session_.latest() && subject->result && subject->result->core)
        for (const ConstraintId id : subject->result->core->constraints)
            lit.push_back(subject->specification->constraints[id].place);
    editor_.setLit(lit);
}

void EditorLink::selectCheckAtCursor() {
    if (!session_.current() || editor_.window()->focusWidget() != &editor_ || editor_.textCursor().hasSelection())
        return;
    const Position cursor = editor_.cursorPosition();
    const auto& checks = session_.snapshot()->specification().checks;
    for (const CheckId id : checks.ids())
        if (checks[id].place.begin <= cursor && cursor <= checks[id].place.end)
            return session_.select(id);
}

void EditorLink::run(const QString& name) {
    if (session_.stale()) {
        emit refused(tr("Checks cannot run while the text has errors."));
    } else if (session_.current() && checksByName_.contains(name)) {
        session_.select(checksByName_[name]);
        session_.checks().run(checksByName_[name]);
    }
}

CheckMark EditorLink::markOf(const QString& name) const {
    if (!checksByName_.contains(name))
        return {name};
    const CheckId id = checksByName_[name];
    const CheckStatus& status = session_.checks().status(id);
    StatusLook look = StatusLook::of(session_.snapshot()->specification().checks[id], status);
    if (session_.stale()) {
        look.tone = Tone::quiet;
        return {name,
                look.icon(),
                {},
                look.tone,
                tr("This result is stale, and the check cannot run: the text has errors.")};
    }
    return {name, look.icon(), look.words, look.tone, status.result ? toQString(status.result->reason) : look.words};
}

} // namespace accltl
