#pragma once

#include "editor/completion.h"
#include "editor/decorations.h"
#include "editor/highlighter.h"
#include "theme/colours.h"

#include <QIcon>
#include <QPlainTextEdit>
#include <QRegularExpression>

#include <memory>

namespace accltl {

class Completer;
class Gutter;

/// What the editor shows beside a check.
struct CheckMark {
    QString name;
    QIcon icon;
    QString verdict;
    Tone tone = Tone::quiet;
    QString explanation;
};

/// A block of text that is in view, with its top and bottom in pixels.
struct VisibleLine {
    QTextBlock block;
    Position start;
    int top = 0;
    int bottom = 0;
    std::optional<Severity> problem;
    std::optional<CheckMark> check;
};

/// Edits .accltl text. It reads nothing itself: it is told what the text means.
class Editor : public QPlainTextEdit {
    Q_OBJECT
public:
    explicit Editor(QWidget* parent = nullptr);

    /// Use these, not QPlainTextEdit's: they keep every character, and cope with huge lines.
    QString text() const;
    void setText(const QString& text);

    /// These three can be undone, each in one step.
    void replaceText(const QString& text);
    /// The last in the text comes first.
    void replaceSpans(const std::vector<std::pair<Span, QString>>& edits);
    void appendLine(const QString& line);

    /// The reading, the problems and the lit spans are those of the text as it stands.
    void setReading(std::shared_ptr<const Reading> reading);
    void setProblems(std::vector<Diagnostic> problems);
    void setLit(const std::vector<Span>& spans);
    /// It is asked about each check in view, by name. Call updateMarks when its answers change.
    void setMarker(std::function<CheckMark(const QString& check)> marker) { marker_ = std::move(marker); }
    void updateMarks();
    /// Marks what matches; nothing for an empty pattern.
    void setSearch(const QRegularExpression& pattern);

    Position cursorPosition() const { return map_.positionAt(textCursor().position()); }
    /// Selects a span and brings it into view.
    void reveal(Span span);
    void select(TextRange range);

    std::vector<VisibleLine> visibleLines() const;
    /// As rich text: the problems that touch a span; and those at a position, with what is declared there.
    QString problemsIn(Span span) const;
    QString hoverText(Position position) const;

    /// False if the cursor is on no declared name.
    bool goToDefinition();
    void complete();

signals:
    void runRequested(const QString& check);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    QMimeData* createMimeDataFromSelection() const override;
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    void followEdit(int position, int removed, int added);
    void placeGutter();
    void matchBrackets();
    void decorate();
    void paintVerdicts();
    bool editsLines(const QKeyEvent& key);
    Completions completions();
    std::vector<QTextBlock> visibleBlocks() const;
    QTextCursor cursorOver(TextRange range) const;

    TextMap map_{*document()};
    Highlighter highlighter_;
    Decorations decorations_;
    Gutter* gutter_;
    Completer* completer_;

    std::shared_ptr<const Reading> reading_ = std::make_shared<Reading>();
    bool readingIsCurrent_ = false;
    std::vector<Diagnostic> problems_;
    std::map<std::uint32_t, QString> checksByLine_;
    std::function<CheckMark(const QString&)> marker_;
    QRegularExpression search_;
};

} // namespace accltl
