#include "editor/gutter.h"

#include "editor/editor.h"
#include "theme/icons.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace accltl {
namespace {

constexpr int gutterPadding = 2;

} // namespace

Gutter::Gutter(Editor& editor) : QWidget(&editor), editor_(editor) {
    setAccessibleName(tr("Line numbers and verdicts"));
    setMouseTracking(true);
}

QSize Gutter::sizeHint() const {
    const QString widest = QString::number(std::max(editor_.blockCount(), 99));
    return {2 * (iconSide() + gutterPadding) + fontMetrics().horizontalAdvance(widest), 0};
}

void Gutter::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), washOf(Tone::plain, palette(), 0.035));
    for (const VisibleLine& line : editor_.visibleLines())
        paintLine(painter, line);
}

void Gutter::paintLine(QPainter& painter, const VisibleLine& line) const {
    const int side = iconSide();
    const QRect sign = QRect(gutterPadding, line.top, side, side).adjusted(1, 1, -1, -1);
    if (line.problem == Severity::error)
        symbolIcon("error", Tone::bad).paint(&painter, sign);
    else if (line.check)
        line.check->icon.paint(&painter, sign);
    else if (line.problem)
        symbolIcon("warning", Tone::caution).paint(&painter, sign);
    if (line.check)
        symbolIcon("run", Tone::quiet)
            .paint(&painter, QRect(width() - side, line.top, side, side).adjusted(2, 2, -2, -2));
    if (line.start.column == 1) {
        const bool current = line.block == editor_.textCursor().block();
        painter.setPen(washOf(Tone::plain, palette(), current ? 1 : 0.55));
        painter.drawText(QRect(0, line.top, width() - side - 1, side), Qt::AlignRight,
                         QString::number(line.start.line));
    }
}

VisibleLine Gutter::lineAt(int y) const {
    for (const VisibleLine& line : editor_.visibleLines())
        if (line.top <= y && y < line.bottom)
            return line;
    return {};
}

bool Gutter::onRunMark(const QPoint& point) const {
    return point.x() >= width() - iconSide() && lineAt(point.y()).check;
}

bool Gutter::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const VisibleLine line = lineAt(help->y());
    QString tip = editor_.problemsIn({line.start, {line.start.line + 1, 0}});
    if (onRunMark(help->pos()))
        tip = tr("Run this check");
    else if (line.check)
        tip += Qt::convertFromPlainText(line.check->explanation, Qt::WhiteSpaceNormal);
    QToolTip::showText(help->globalPos(), tip, this);
    return true;
}

void Gutter::mouseMoveEvent(QMouseEvent* event) {
    setCursor(lineAt(event->pos().y()).check ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void Gutter::mousePressEvent(QMouseEvent* event) {
    const VisibleLine line = lineAt(event->pos().y());
    if (event->button() != Qt::LeftButton || !line.block.isValid())
        return;
    const bool run = onRunMark(event->pos());
    editor_.setFocus();
    editor_.setTextCursor(QTextCursor(line.block));
    if (run)
        emit editor_.runRequested(line.check->name);
}

} // namespace accltl
