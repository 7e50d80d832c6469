#pragma once

#include "canvas/highlights.h"
#include "canvas/picture.h"

#include <QRectF>

namespace accltl {

/// The node or edge at a point of the figure. An edge is found by its label, or from `reach` away.
Element elementAt(const Figure& figure, QPointF point, double reach);

/// Null for an element that the figure lacks.
QRectF boundsOf(const Figure& figure, const Element& element);

/// Each node, followed by the edges that leave it: the order in which the keys go through a picture.
std::vector<Element> readingOrder(const Diagram& diagram);

/// The paragraphs of an element's tooltip or, if it has none, of its label. They are plain text.
QStringList describe(const Diagram& diagram, const Element& element);

} // namespace accltl
