#include "canvas/graph_surface.h"

#include "canvas/elements.h"
#include "canvas/painting.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace accltl {
namespace {

constexpr double smallestReadableZoom = 0.75, largestFittingZoom = 1.5, largestZoom = 8, zoomStep = 1.25;
/// Text of fewer pixels than this is only hinted at.
constexpr double smallestPaintedText = 4.5;

QString tooltipOf(const QStringList& paragraphs) {
    constexpr qsizetype longestParagraph = 600, longestUnwrapped = 90;
    QString html;
    for (const QString& paragraph : paragraphs)
        html += QString("<div style='white-space: %1'>%2</div>")
                    .arg(paragraph.size() > longestUnwrapped ? "pre-wrap" : "pre",
                         paragraph.left(longestParagraph).toHtmlEscaped() +
                             (paragraph.size() > longestParagraph ? "…" : ""));
    return html;
}

} // namespace

GraphSurface::GraphSurface(QWidget* parent) : QGraphicsView(parent) {
    setScene(new QGraphicsScene(this));
    setFrameShape(QFrame::NoFrame);
    setInteractive(false);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setAttribute(Qt::WA_InputMethodEnabled, false);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    for (const QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        connect(bar, &QScrollBar::actionTriggered, this, [this] { keptInSight_ = {}; });
    showText({});
}

void GraphSurface::showPicture(std::shared_ptr<const Picture> picture) {
    const bool moved = !picture_ || picture_->request != picture->request;
    picture_ = std::move(picture);
    text_.clear();
    keptInSight_ = {};
    if (moved && sizing_ == Sizing::whole)
        sizing_ = Sizing::readable;
    setDragMode(QGraphicsView::ScrollHandDrag);
    setSceneRect(rectOf(picture_->figure));
    applyZoom();
    if (moved && !picture_->figure.nodes.empty())
        centerOn(boundsOf(picture_->figure, NodeId(0)).center());
    mark({}, {});
}

void GraphSurface::showText(const QString& text) {
    picture_.reset();
    text_ = text;
    setDragMode(QGraphicsView::NoDrag);
    setSceneRect(0, 0, 1, 1);
    mark({}, {});
}

void GraphSurface::mark(Highlights highlights, const Element& selection) {
    highlights_ = std::move(highlights);
    selection_ = selection;
    setAccessibleDescription(picture_ ? describe(*picture_->diagram, selection_).join('\n') : text_);
    viewport()->update();
}

void GraphSurface::reveal(const Element& element) {
    constexpr int margin = 16;
    keptInSight_ = element;
    QRectF bounds = picture_ ? boundsOf(picture_->figure, element) : QRectF();
    if (bounds.isNull())
        return;
    // Of what is too large to be seen at once, the start of the text matters most.
    const QSizeF room = QSizeF(viewport()->size().shrunkBy({margin, margin, margin, margin})) / transform().m11();
    bounds.setSize(bounds.size().boundedTo(room));
    ensureVisible(bounds, margin, margin);
}

QRect GraphSurface::placeOf(const Element& element) const {
    return picture_ ? mapFromScene(boundsOf(picture_->figure, element)).boundingRect() : QRect();
}

void GraphSurface::zoomIn() {
    zoomBy(zoomStep, viewport()->rect().center());
}

void GraphSurface::zoomOut() {
    zoomBy(1 / zoomStep, viewport()->rect().center());
}

void GraphSurface::fit() {
    sizing_ = Sizing::whole;
    applyZoom();
}

double GraphSurface::naturalScale() const {
    return fontInfo().pixelSize() / Figure::fontSize;
}

double GraphSurface::fittingZoom() const {
    const QSizeF room = QSizeF(contentsRect().size()) - QSizeF(4, 4);
    const QSizeF size = sceneRect().size() * naturalScale();
    return std::max(std::min(room.width() / size.width(), room.height() / size.height()), 0.001);
}

void GraphSurface::applyZoom() {
    if (!picture_)
        return;
    if (sizing_ == Sizing::whole)
        zoom_ = std::min(fittingZoom(), largestFittingZoom);
    else if (sizing_ == Sizing::readable)
        zoom_ = std::clamp(fittingZoom(), smallestReadableZoom, 1.0);
    setTransform(QTransform::fromScale(zoom_ * naturalScale(), zoom_ * naturalScale()));
}

void GraphSurface::zoomBy(double factor, QPoint anchor) {
    if (!picture_)
        return;
    const QPointF held = mapToScene(anchor);
    sizing_ = Sizing::chosen;
    keptInSight_ = {};
    zoom_ = std::clamp(zoom_ * factor, std::min(fittingZoom(), 0.25), largestZoom);
    applyZoom();
    const QPoint drift = mapFromScene(held) - anchor;
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + drift.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + drift.y());
}

Element GraphSurface::elementUnder(QPoint point) const {
    constexpr double reachInPixels = 6;
    return picture_ ? elementAt(picture_->figure, mapToScene(point), reachInPixels / transform().m11()) : Element();
}

void GraphSurface::drawForeground(QPainter* painter, const QRectF& exposed) {
    const Theme theme = Theme::of(palette());
    if (picture_) {
        const bool sketch = transform().m11() * Figure::fontSize < smallestPaintedText;
        paintPicture(*painter, *picture_, {theme, highlights_, selection_, exposed, sketch});
        return;
    }
    const int side = std::max(16, (viewport()->width() - 64 * fontMetrics().averageCharWidth()) / 2);
    painter->resetTransform();
    painter->setFont(font());
    painter->setPen(theme.tint(theme.text, 0.75));
    painter->drawText(viewport()->rect().adjusted(side, 0, -side, 0), Qt::AlignCenter | Qt::TextWordWrap, text_);
}

bool GraphSurface::event(QEvent* event) {
    // Copy would otherwise go to the window's own action, which is the editor's.
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::FontChange)
        applyZoom();
    return QGraphicsView::event(event);
}

bool GraphSurface::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::ToolTip && picture_) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), tooltipOf(describe(*picture_->diagram, elementUnder(help->pos()))), this);
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomBy(1 + gesture->value(), gesture->position().toPoint());
        return true;
    }
    return QGraphicsView::viewportEvent(event);
}

void GraphSurface::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    applyZoom();
    reveal(keptInSight_);
}

void GraphSurface::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(zoomStep, event->angleDelta().y() / 120.0), event->position().toPoint());
    else
        QAbstractScrollArea::wheelEvent(event); // NOLINT(bugprone-parent-virtual-call): the scene has no items
}

void GraphSurface::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->pos();
    keptInSight_ = {};
    QGraphicsView::mousePressEvent(event);
}

void GraphSurface::mouseReleaseEvent(QMouseEvent* event) {
    QGraphicsView::mouseReleaseEvent(event);
    const bool dragged = (event->pos() - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
    if (picture_ && event->button() == Qt::LeftButton && !dragged)
        emit selected(elementUnder(event->pos()));
}

void GraphSurface::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const Element element = elementUnder(event->pos()); element != Element())
        emit activated(element);
}

void GraphSurface::moveSelection(int key) {
    const std::vector<Element> order = readingOrder(*picture_->diagram);
    if (order.empty())
        return;
    auto next = std::ranges::find(order, selection_);
    if (key == Qt::Key_End)
        next = order.end() - 1;
    else if (key == Qt::Key_Home || next == order.end())
        next = order.begin();
    else if (key == Qt::Key_Down || key == Qt::Key_Right)
        next += next + 1 == order.end() ? 0 : 1;
    else
        next -= next == order.begin() ? 0 : 1;
    reveal(*next);
    emit selected(*next);
}

void GraphSurface::pan(int key) {
    QScrollBar* bar = key == Qt::Key_Left || key == Qt::Key_Right ? horizontalScrollBar() : verticalScrollBar();
    bar->triggerAction(key == Qt::Key_Left || key == Qt::Key_Up ? QScrollBar::SliderSingleStepSub
                                                                : QScrollBar::SliderSingleStepAdd);
}

void GraphSurface::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool arrow = key >= Qt::Key_Left && key <= Qt::Key_Down;
    const bool hasSelection = selection_ != Element();
    if (!picture_)
        event->ignore();
    else if (event->matches(QKeySequence::Copy))
        emit copyRequested();
    else if (arrow && event->modifiers().testFlag(Qt::ShiftModifier))
        pan(key);
    else if (arrow || key == Qt::Key_Home || key == Qt::Key_End)
        moveSelection(key);
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        zoomIn();
    else if (key == Qt::Key_Minus)
        zoomOut();
    else if (key == Qt::Key_0)
        fit();
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && hasSelection)
        emit activated(Element(selection_));
    else if (key == Qt::Key_Escape && hasSelection)
        emit selected({});
    else
        QGraphicsView::keyPressEvent(event);
}

} // namespace accltl
