#include "canvas/picture_footer.h"

#include "canvas/clamped_label.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace accltl {

PictureFooter::PictureFooter(QWidget* parent)
    : QWidget(parent), whole_(new QHBoxLayout(this)), buttons_(new QHBoxLayout), notes_(new ClampedLabel(3)) {
    whole_->setContentsMargins(6, 1, 2, 1);
    whole_->setSpacing(0);
    whole_->addWidget(notes_, 1);
    whole_->addLayout(buttons_);
    buttons_->addStretch();
}

void PictureFooter::addButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setAccessibleName(action->text());
    buttons_->addWidget(button);
}

void PictureFooter::showNotes(const QString& notes) {
    const int line = fontMetrics().lineSpacing();
    const QRect beside(0, 0, std::max(1, parentWidget()->width() - buttons_->sizeHint().width() - line), 5 * line / 2);
    const bool fits = notes.isEmpty() || beside.contains(fontMetrics().boundingRect(beside, Qt::TextWordWrap, notes));
    whole_->setDirection(fits ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    notes_->setHtml(notes.toHtmlEscaped());
}

} // namespace accltl
