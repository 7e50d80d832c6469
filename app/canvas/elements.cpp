#include "canvas/elements.h"

#include "canvas/painting.h"
#include "common/text.h"

#include <QLineF>

namespace accltl {
namespace {

double distanceTo(const Arrow& arrow, QPointF point) {
    const std::vector<Point> points = pointsAlong(arrow);
    double nearest = QLineF(toQt(arrow.tip), point).length();
    for (std::size_t i = 1; i < points.size(); ++i) {
        const QPointF start = toQt(points[i - 1]);
        const QPointF along = toQt(points[i]) - start;
        if (along.isNull())
            continue;
        const double share = QPointF::dotProduct(point - start, along) / QPointF::dotProduct(along, along);
        nearest = std::min(nearest, QLineF(start + along * std::clamp(share, 0.0, 1.0), point).length());
    }
    return nearest;
}

template <class NodeOrEdge>
QStringList paragraphsOf(const NodeOrEdge& item) {
    QStringList paragraphs;
    for (const Message& paragraph : item.tooltip)
        paragraphs << toQString(paragraph);
    if (paragraphs.isEmpty())
        for (const Diagram::Line& line : item.label) {
            QString& paragraph = paragraphs.emplace_back();
            for (const Diagram::Run& run : line)
                paragraph += toQString(run.text);
        }
    return paragraphs;
}

} // namespace

Element elementAt(const Figure& figure, QPointF point, double reach) {
    for (const NodeId id : figure.nodes.ids())
        if (toQt(figure.nodes[id].box).contains(point))
            return id;
    Element nearest;
    for (const EdgeId id : figure.edges.ids()) {
        const Figure::Edge& edge = figure.edges[id];
        if (toQt(edge.text.box).contains(point))
            return id;
        if (!toQt(edge.bounds.padded(reach, reach)).contains(point))
            continue;
        if (const double distance = distanceTo(edge.arrow, point); distance <= reach) {
            reach = distance;
            nearest = id;
        }
    }
    return nearest;
}

QRectF boundsOf(const Figure& figure, const Element& element) {
    if (const auto* node = std::get_if<NodeId>(&element); node != nullptr && node->index < figure.nodes.size())
        return toQt(figure.nodes[*node].box);
    if (const auto* id = std::get_if<EdgeId>(&element); id != nullptr && id->index < figure.edges.size()) {
        const Figure::Edge& edge = figure.edges[*id];
        const std::vector<Point> points = pointsAlong(edge.arrow);
        return toQt(edge.text.lines.empty() ? Box{points[points.size() / 2], 8, 8} : edge.text.box);
    }
    return {};
}

std::vector<Element> readingOrder(const Diagram& diagram) {
    Table<NodeId, std::vector<EdgeId>> leaving(diagram.nodes.size());
    for (const EdgeId id : diagram.edges.ids())
        leaving[diagram.edges[id].source].push_back(id);
    std::vector<Element> order;
    for (const NodeId id : diagram.nodes.ids()) {
        order.emplace_back(id);
        order.insert(order.end(), leaving[id].begin(), leaving[id].end());
    }
    return order;
}

QStringList describe(const Diagram& diagram, const Element& element) {
    if (const auto* node = std::get_if<NodeId>(&element); node != nullptr && node->index < diagram.nodes.size())
        return paragraphsOf(diagram.nodes[*node]);
    if (const auto* edge = std::get_if<EdgeId>(&element); edge != nullptr && edge->index < diagram.edges.size())
        return paragraphsOf(diagram.edges[*edge]);
    return {};
}

} // namespace accltl
