// The editor's text, and what is known about it. editor_input.cpp has its keys and mouse, editor_paint.cpp its looks.
#include "editor/editor.h"

#include "common/text.h"
#include "editor/completer.h"
#include "editor/gutter.h"
#include "editor/symbols.h"

#include <QAbstractItemView>
#include <QScrollBar>

namespace accltl {
namespace {

constexpr std::size_t mostProblemsMarked = 5000;
constexpr int mostProblemsInTip = 5;
constexpr int longestDeclarationInTip = 600;

} // namespace

Editor::Editor(QWidget* parent) : QPlainTextEdit(parent), gutter_(new Gutter(*this)), completer_(new Completer(*this)) {
    setAccessibleName(tr("Editor"));
    setPlaceholderText(tr("Describe your relations and their access methods here, or start from the Examples menu."));
    setFrameShape(NoFrame);
    setFont(codeFont());
    highlighter_.setPalette(palette());

    connect(document(), &QTextDocument::contentsChange, this, &Editor::followEdit);
    connect(this, &Editor::textChanged, this, &Editor::matchBrackets);
    connect(this, &Editor::cursorPositionChanged, this, &Editor::matchBrackets);
    connect(this, &Editor::blockCountChanged, this, &Editor::placeGutter);
    connect(this, &Editor::updateRequest, gutter_, [this] { gutter_->update(); });
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &Editor::decorate);
    placeGutter();
    matchBrackets();
}

QString Editor::text() const {
    return map_.toFile(document()->toRawText());
}

void Editor::setText(const QString& text) {
    decorations_.clear();
    problems_.clear();
    checksByLine_.clear();
    completer_->popup()->hide();
    setPlainText(map_.toDocument(text));
}

void Editor::replaceText(const QString& text) {
    completer_->popup()->hide();
    const Position place = cursorPosition();
    const int scrolled = verticalScrollBar()->value();
    cursorOver({0, document()->characterCount() - 1}).insertText(map_.toDocument(text));
    setTextCursor(cursorOver(map_.rangeOf({place, place})));
    verticalScrollBar()->setValue(scrolled);
}

void Editor::replaceSpans(const std::vector<std::pair<Span, QString>>& edits) {
    if (edits.empty())
        return;
    QTextCursor step = cursorOver(map_.rangeOf(edits.front().first));
    step.beginEditBlock();
    TextRange changed;
    for (const auto& [span, replacement] : edits) {
        changed = map_.rangeOf(span);
        QTextCursor cursor = cursorOver(changed);
        cursor.insertText(map_.toDocument(replacement));
        changed.end = cursor.position();
    }
    step.endEditBlock();
    select(changed);
}

void Editor::appendLine(const QString& line) {
    QTextCursor cursor(document());
    cursor.movePosition(QTextCursor::End);
    cursor.insertText((cursor.atBlockStart() ? "" : "\n") + line + '\n');
    cursor.movePosition(QTextCursor::PreviousCharacter);
    select({cursor.position(), cursor.position()});
}

void Editor::followEdit(int position, int removed, int added) {
    readingIsCurrent_ = false;
    map_.forget();
    highlighter_.forgetFrom(document()->findBlock(position));
    decorations_.followEdit(position, removed, added);
}

void Editor::setReading(std::shared_ptr<const Reading> reading) {
    reading_ = std::move(reading);
    readingIsCurrent_ = true;
    checksByLine_.clear();
    for (const Symbol& symbol : reading_->symbols)
        if (symbol.kind == SymbolKind::check)
            checksByLine_.emplace(symbol.declaration.begin.line, QString::fromStdString(symbol.name));
    updateMarks();
}

void Editor::setProblems(std::vector<Diagnostic> problems) {
    problems_ = std::move(problems);
    problems_.resize(std::min(problems_.size(), mostProblemsMarked));
    std::vector<TextRange> errors;
    std::vector<TextRange> warnings;
    for (const Diagnostic& problem : problems_) {
        TextRange range = map_.rangeOf(problem.place);
        // Something is missing here: mark the last character before the gap.
        while (range.begin > 0 && (range.begin >= range.end || document()->characterAt(range.begin).isSpace()))
            --range.begin;
        if (problem.place.begin.line != 0)
            (problem.severity == Severity::error ? errors : warnings).push_back(range);
    }
    decorations_.set(Decoration::error, std::move(errors));
    decorations_.set(Decoration::warning, std::move(warnings));
    decorate();
}

void Editor::setLit(const std::vector<Span>& spans) {
    std::vector<TextRange> ranges;
    for (const Span span : spans)
        ranges.push_back(map_.rangeOf(span));
    decorations_.set(Decoration::lit, std::move(ranges));
    decorate();
}

void Editor::setSearch(const QRegularExpression& pattern) {
    search_ = pattern;
    decorate();
}

void Editor::reveal(Span span) {
    select(map_.rangeOf(span));
}

void Editor::select(TextRange range) {
    const std::vector<QTextBlock> inView = visibleBlocks();
    const bool far =
        inView.empty() || range.begin < inView.front().position() || range.begin >= inView.back().position();
    setTextCursor(cursorOver({range.end, range.begin}));
    if (far)
        centerCursor();
}

QTextCursor Editor::cursorOver(TextRange range) const {
    QTextCursor cursor(document());
    cursor.setPosition(range.begin);
    cursor.setPosition(range.end, QTextCursor::KeepAnchor);
    return cursor;
}

QString Editor::problemsIn(Span span) const {
    QString text;
    int count = 0;
    for (const Diagnostic& problem : problems_)
        if (problem.place.begin <= span.end && span.begin <= problem.place.end && ++count <= mostProblemsInTip)
            text += Qt::convertFromPlainText(toQString(problem.message), Qt::WhiteSpaceNormal);
    return text;
}

QString Editor::hoverText(Position position) const {
    if (!readingIsCurrent_)
        return {};
    QString text = problemsIn({position, position});
    if (const std::optional<Reference> reference = referenceAt(*reading_, position)) {
        const Symbol& symbol = reading_->symbols[reference->symbol];
        const TextRange whole = map_.rangeOf(symbol.declaration);
        const int end = std::min(whole.end, whole.begin + longestDeclarationInTip);
        const QString source =
            map_.toFile(cursorOver({whole.begin, end}).selectedText()) + (end < whole.end ? "…" : "");
        const char* wrapping = source.size() > 100 ? "pre-wrap" : "pre";
        text += QString("<pre style='white-space: %1'>%2</pre>").arg(wrapping, source.toHtmlEscaped());
        text += "<p>" + tr("Declared on line %1.").arg(symbol.place.begin.line).toHtmlEscaped() + "</p>";
    }
    return text;
}

bool Editor::goToDefinition() {
    const std::optional<Reference> reference = referenceAt(*reading_, cursorPosition());
    if (!reference || !readingIsCurrent_)
        return false;
    reveal(definitionOf(*reading_, *reference));
    return true;
}

} // namespace accltl
