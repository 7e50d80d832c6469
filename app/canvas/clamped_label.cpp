#include "canvas/clamped_label.h"

#include <QPainter>

namespace accltl {

ClampedLabel::ClampedLabel(int mostLines) : mostLines_(mostLines) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
}

void ClampedLabel::setHtml(const QString& html) {
    setText(html);
    noteCut();
}

int ClampedLabel::heightForWidth(int width) const {
    const int line = fontMetrics().lineSpacing() + 1;
    const int lines = std::clamp(window()->height() / (11 * line), 1, mostLines_);
    return std::min(QLabel::heightForWidth(width), lines * line + 2 * margin());
}

QSize ClampedLabel::sizeHint() const {
    return {10 * fontMetrics().height(), heightForWidth(width())};
}

QSize ClampedLabel::minimumSizeHint() const {
    return {0, fontMetrics().height()};
}

bool ClampedLabel::isCut() const {
    return QLabel::heightForWidth(width()) > height() + fontMetrics().height() / 2;
}

void ClampedLabel::noteCut() {
    setAlignment((alignment() & Qt::AlignHorizontal_Mask) | (isCut() ? Qt::AlignTop : Qt::AlignVCenter));
    setToolTip(isCut() ? "<qt>" + text() + "</qt>" : QString());
}

void ClampedLabel::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    noteCut();
}

void ClampedLabel::paintEvent(QPaintEvent* event) {
    QLabel::paintEvent(event);
    if (!isCut())
        return;
    const QString dots = QStringLiteral(" …");
    QRect corner(QPoint(), fontMetrics().size(0, dots));
    corner.moveBottomRight(rect().bottomRight());
    QPainter painter(this);
    painter.fillRect(corner, palette().window());
    painter.drawText(corner, dots);
}

} // namespace accltl
