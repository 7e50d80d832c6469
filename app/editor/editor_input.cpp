#include "editor/completer.h"
#include "editor/editor.h"
#include "editor/line_edits.h"

#include <QAbstractItemView>
#include <QMimeData>
#include <QToolTip>

namespace accltl {
namespace {

constexpr int contextForCompletion = 2000;

} // namespace

void Editor::keyPressEvent(QKeyEvent* event) {
    if (completer_->takes(*event) || editsLines(*event))
        return;
    const int before = textCursor().position();
    QPlainTextEdit::keyPressEvent(event);
    const bool typed = !event->text().isEmpty() && event->text().front().isPrint();
    if (typed || (completer_->isOpen() && event->key() == Qt::Key_Backspace))
        completer_->offer(completions(), false);
    else if (textCursor().position() != before)
        completer_->popup()->hide();
}

/// Dead keys and input methods type without a key press.
void Editor::inputMethodEvent(QInputMethodEvent* event) {
    QPlainTextEdit::inputMethodEvent(event);
    if (!event->commitString().isEmpty())
        completer_->offer(completions(), false);
}

bool Editor::editsLines(const QKeyEvent& key) {
    if ((key.modifiers() & (Qt::ControlModifier | Qt::AltModifier)) != 0)
        return false;
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)
        breakLine(textCursor());
    else if (key.key() == Qt::Key_Backtab)
        unindent(textCursor());
    else if (key.key() == Qt::Key_Tab && textCursor().hasSelection())
        indent(textCursor());
    else if (key.key() == Qt::Key_Tab)
        insertPlainText(indentation.toString());
    else
        return false;
    ensureCursorVisible();
    return true;
}

Completions Editor::completions() {
    const int cursor = textCursor().position();
    const QTextBlock first = document()->findBlock(std::max(0, cursor - contextForCompletion));
    return completionsAfter(map_.toFile(cursorOver({first.position(), cursor}).selectedText()),
                            highlighter_.startsInComment(first), *reading_);
}

void Editor::complete() {
    completer_->offer(completions(), true);
}

void Editor::mouseReleaseEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && event->modifiers() == Qt::ControlModifier && !textCursor().hasSelection())
        goToDefinition();
}

bool Editor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QTextCursor nearest = cursorForPosition(help->pos());
    const int reach = fontMetrics().averageCharWidth();
    const bool onText = cursorRect(nearest).adjusted(-reach, 0, reach, 0).contains(help->pos());
    QToolTip::showText(help->globalPos(), onText ? hoverText(map_.positionAt(nearest.position())) : QString(), this);
    return true;
}

QMimeData* Editor::createMimeDataFromSelection() const {
    auto* copied = new QMimeData;
    copied->setText(map_.toFile(textCursor().selectedText()));
    return copied;
}

bool Editor::canInsertFromMimeData(const QMimeData* source) const {
    // A file that is dropped here is for the window to open.
    return source->hasText() && !(source->hasUrls() && source->urls().value(0).isLocalFile());
}

void Editor::insertFromMimeData(const QMimeData* source) {
    insertPlainText(map_.toDocument(source->text().replace("\r\n", "\n").replace('\r', '\n')));
    ensureCursorVisible();
}

} // namespace accltl
