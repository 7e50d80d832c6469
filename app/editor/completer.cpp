#include "editor/completer.h"

#include "theme/colours.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QTreeView>

namespace accltl {
namespace {

constexpr std::size_t mostChoices = 200;
constexpr int shortestPrefix = 2;

} // namespace

Completer::Completer(QPlainTextEdit& editor) : QCompleter(&editor), editor_(editor) {
    auto* list = new QTreeView;
    list->setAccessibleName(tr("Completions"));
    list->setHeaderHidden(true);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->header()->setMinimumSectionSize(0);
    setModel(&choices_);
    setPopup(list);
    setWidget(&editor);
    setCompletionMode(UnfilteredPopupCompletion);
    setMaxVisibleItems(10);
    connect(this, qOverload<const QModelIndex&>(&QCompleter::activated), this, &Completer::accept);
}

bool Completer::isOpen() const {
    return popup()->isVisible();
}

void Completer::offer(const Completions& completions, bool asked) {
    const bool finished = std::ranges::any_of(
        completions.choices, [&](const Completion& choice) { return choice.text == completions.prefix; });
    const bool begun = completions.prefix.size() >= (isOpen() ? 1 : shortestPrefix);
    if (completions.choices.empty() || (!asked && (finished || !begun)))
        return popup()->hide();

    prefixLength_ = static_cast<int>(completions.prefix.size());
    choices_.clear();
    for (std::size_t row = 0; row < std::min(completions.choices.size(), mostChoices); ++row) {
        auto* note = new QStandardItem(completions.choices[row].note);
        note->setForeground(colourOf(Tone::quiet, editor_.palette()));
        choices_.appendRow({new QStandardItem(completions.choices[row].text), note});
    }
    auto* list = static_cast<QTreeView*>(popup());
    list->setFont(editor_.font());
    const int gap = 2 * editor_.fontMetrics().averageCharWidth();
    list->setColumnWidth(0, popup()->sizeHintForColumn(0) + gap);
    list->resizeColumnToContents(1);
    QRect place = editor_.cursorRect().translated(editor_.viewport()->pos());
    place.translate(-editor_.fontMetrics().horizontalAdvance(completions.prefix), 0);
    place.setWidth(list->columnWidth(0) + popup()->sizeHintForColumn(1) +
                   list->verticalScrollBar()->sizeHint().width());
    complete(place);
    list->setCurrentIndex(completionModel()->index(0, 0));
}

bool Completer::takes(const QKeyEvent& key) {
    if (!isOpen())
        return false;
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab)
        accept(popup()->currentIndex());
    else if (key.key() != Qt::Key_Escape)
        return false;
    popup()->hide();
    return true;
}

void Completer::accept(const QModelIndex& choice) {
    if (!choice.isValid())
        return;
    QTextCursor cursor = editor_.textCursor();
    cursor.setPosition(cursor.position() - prefixLength_, QTextCursor::KeepAnchor);
    cursor.insertText(choice.siblingAtColumn(0).data().toString());
    editor_.setTextCursor(cursor);
}

} // namespace accltl
