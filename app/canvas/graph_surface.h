#pragma once

#include "canvas/highlights.h"

#include <QGraphicsView>

#include <memory>

namespace accltl {

struct Picture;

/// The part of a GraphView that shows the picture and takes the mouse and the keys. Its scene has a size but no
/// items: what is in sight is painted straight from the picture, so a new one costs nothing however large it is.
class GraphSurface : public QGraphicsView {
    Q_OBJECT
public:
    explicit GraphSurface(QWidget* parent);

    void showPicture(std::shared_ptr<const Picture> picture);
    void showText(const QString& text);
    /// Null while text is shown.
    const std::shared_ptr<const Picture>& picture() const { return picture_; }
    const QString& text() const { return text_; }

    void mark(Highlights highlights, const Element& selection);
    /// It stays in sight while the widget changes its size, until the user pans or zooms.
    void reveal(const Element& element);
    QRect placeOf(const Element& element) const;

    /// At 1, the picture's text is as large as the widget's.
    double zoom() const { return zoom_; }
    void zoomIn();
    void zoomOut();
    void fit();

signals:
    void selected(const accltl::Element& element);
    void activated(const accltl::Element& element);
    void copyRequested();

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Sizing : std::uint8_t {
        readable, ///< as much as fits while its text can be read
        whole,
        chosen,
    };

    double naturalScale() const;
    double fittingZoom() const;
    void applyZoom();
    void zoomBy(double factor, QPoint anchor);
    Element elementUnder(QPoint point) const;
    void moveSelection(int key);
    void pan(int key);

    std::shared_ptr<const Picture> picture_;
    QString text_;
    Highlights highlights_;
    Element selection_;
    Element keptInSight_;
    Sizing sizing_ = Sizing::readable;
    double zoom_ = 1;
    QPoint pressedAt_;
};

} // namespace accltl
