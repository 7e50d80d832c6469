#pragma once

#include "canvas/highlights.h"
#include "canvas/picture.h"
#include "canvas/theme.h"

#include <QRectF>

class QPainter;

namespace accltl {

inline QPointF toQt(Point point) {
    return {point.x, point.y};
}

inline QRectF toQt(const Box& box) {
    return {box.left(), box.top(), box.width, box.height};
}

inline QRectF rectOf(const Figure& figure) {
    return {QPointF(), toQt(figure.extent)};
}

/// How to paint a picture this time.
struct Look {
    const Theme& theme;
    const Highlights& highlights;
    Element selection;
    /// The part of the figure that has to be painted.
    QRectF exposed;
    /// For a view from so far off that text could not be read: bars in its place, and no smoothing.
    bool sketch = false;
};

/// In the figure's own coordinates, and without a background.
void paintPicture(QPainter& painter, const Picture& picture, const Look& look);

} // namespace accltl
