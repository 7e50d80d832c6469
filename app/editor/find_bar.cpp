#include "editor/find_bar.h"

#include "editor/editor.h"
#include "theme/icons.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace accltl {
namespace {

QLineEdit* namedField(const QString& name) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(name);
    field->setAccessibleName(name);
    return field;
}

QToolButton* addButton(QLayout& row, const QString& name, const QIcon& icon = {}) {
    auto* button = new QToolButton;
    button->setText(name);
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setIcon(icon);
    button->setAutoRaise(true);
    row.addWidget(button);
    return button;
}

QToolButton* addSwitch(QLayout& row, const QString& name, const QString& sign) {
    QToolButton* button = addButton(row, name);
    button->setText(sign);
    button->setCheckable(true);
    return button;
}

} // namespace

FindBar::FindBar(Editor& editor, QWidget* parent)
    : QWidget(parent), editor_(editor), wanted_(namedField(tr("Find"))), replacement_(namedField(tr("Replace with"))),
      count_(new QLabel), replaceButtons_(new QWidget) {
    auto* tools = new QHBoxLayout;
    tools->setSpacing(0);
    matchCase_ = addSwitch(*tools, tr("Match case"), "Aa");
    wholeWords_ = addSwitch(*tools, tr("Whole words"), "|ab|");
    connect(addButton(*tools, tr("Previous match"), symbolIcon("up")), &QToolButton::clicked, this,
            &FindBar::findPrevious);
    connect(addButton(*tools, tr("Next match"), symbolIcon("down")), &QToolButton::clicked, this, &FindBar::findNext);
    count_->setMinimumWidth(12 * fontMetrics().averageCharWidth());
    count_->setAlignment(Qt::AlignCenter);
    tools->addWidget(count_, 1);
    connect(addButton(*tools, tr("Close"), symbolIcon("close")), &QToolButton::clicked, this, &FindBar::dismiss);

    auto* replacing = new QHBoxLayout(replaceButtons_);
    replacing->setContentsMargins({});
    connect(addButton(*replacing, tr("Replace")), &QToolButton::clicked, this, &FindBar::replace);
    connect(addButton(*replacing, tr("Replace All")), &QToolButton::clicked, this, &FindBar::replaceAll);
    replacing->addStretch();

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 4, 4, 4);
    grid->setSpacing(4);
    grid->addWidget(wanted_, 0, 0);
    grid->addWidget(replacement_, 1, 0);
    grid->addLayout(tools, 0, 1);
    grid->addWidget(replaceButtons_, 1, 1);
    grid->setColumnStretch(0, 1);

    const auto searchAgain = [this] { find(editor_.textCursor().selectionStart(), false); };
    connect(wanted_, &QLineEdit::textEdited, this, searchAgain);
    connect(matchCase_, &QToolButton::toggled, this, searchAgain);
    connect(wholeWords_, &QToolButton::toggled, this, searchAgain);
    hide();
}

void FindBar::open(bool withReplace) {
    const QString selected = editor_.textCursor().selectedText();
    if (!selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator))
        wanted_->setText(selected);
    replacement_->setVisible(withReplace);
    replaceButtons_->setVisible(withReplace);
    count_->clear();
    show();
    wanted_->selectAll();
    wanted_->setFocus();
    editor_.setSearch(pattern());
}

void FindBar::dismiss() {
    hide();
    editor_.setSearch({});
    editor_.setFocus();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QWidget::keyPressEvent(event);
    else if (focusWidget() == replacement_)
        replace();
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        findPrevious();
    else
        findNext();
}

QRegularExpression FindBar::pattern() const {
    if (wanted_->text().isEmpty())
        return {};
    const QString literal = QRegularExpression::escape(wanted_->text());
    return QRegularExpression(wholeWords_->isChecked() ? "(?<!\\w)" + literal + "(?!\\w)" : literal,
                              QRegularExpression::UseUnicodePropertiesOption |
                                  (matchCase_->isChecked() ? QRegularExpression::NoPatternOption
                                                           : QRegularExpression::CaseInsensitiveOption));
}

std::vector<TextRange> FindBar::matches() const {
    std::vector<TextRange> found;
    if (!wanted_->text().isEmpty())
        for (const QRegularExpressionMatch& match : pattern().globalMatch(editor_.document()->toRawText()))
            found.push_back({static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedEnd())});
    return found;
}

void FindBar::find(int offset, bool backwards) {
    editor_.setSearch(isVisible() ? pattern() : QRegularExpression());
    const std::vector<TextRange> found = matches();
    if (found.empty())
        return count_->setText(wanted_->text().isEmpty() ? QString() : tr("No match"));
    const std::size_t following = std::ranges::lower_bound(found, offset, {}, &TextRange::begin) - found.begin();
    const std::size_t chosen = (following + (backwards ? found.size() - 1 : 0)) % found.size();
    editor_.select(found[chosen]);
    count_->setText(tr("%1 of %2").arg(chosen + 1).arg(found.size()));
}

void FindBar::findNext() {
    if (wanted_->text().isEmpty())
        return open(false);
    find(editor_.textCursor().selectionEnd(), false);
}

void FindBar::findPrevious() {
    if (wanted_->text().isEmpty())
        return open(false);
    find(editor_.textCursor().selectionStart(), true);
}

void FindBar::replace() {
    const QTextCursor cursor = editor_.textCursor();
    const auto isSelected = [&](TextRange match) {
        return match.begin == cursor.selectionStart() && match.end == cursor.selectionEnd();
    };
    if (std::ranges::any_of(matches(), isSelected))
        editor_.insertPlainText(replacement_->text());
    findNext();
}

void FindBar::replaceAll() {
    std::vector<TextRange> found = matches();
    std::ranges::reverse(found);
    QTextCursor cursor = editor_.textCursor();
    cursor.beginEditBlock();
    for (const TextRange match : found) {
        cursor.setPosition(match.begin);
        cursor.setPosition(match.end, QTextCursor::KeepAnchor);
        cursor.insertText(replacement_->text());
    }
    cursor.endEditBlock();
    count_->setText(tr("Replaced: %1").arg(found.size()));
}

} // namespace accltl
