#include "diagram/figure.h"

#include <cmath>

namespace accltl {
namespace {

constexpr double figureMargin = 8;

Figure::Text measureLabel(const Diagram::Label& label, const Ruler& widthOf, const Message::Translator& translate) {
    Figure::Text text{typeset(label, translate)};
    for (TypesetLine& line : text.lines) {
        double width = 0;
        for (TypesetRun& run : line.runs)
            width += run.width = widthOf(run);
        text.box.width = std::max(text.box.width, std::ceil(width));
    }
    // It makes a difference only where the font is not the one that was measured, as in TeX.
    text.centred = text.lines.size() == 1;
    text.box.height = static_cast<double>(text.lines.size()) * Figure::lineHeight;
    return text;
}

Figure::Node framed(const Diagram::Node& node, Figure::Text text) {
    const bool pill = node.shape == Diagram::Shape::pill;
    text.centred = text.centred || pill;
    const double border = node.accepting ? Figure::borderGap : 0;
    Box box = text.box.padded(9 + border, (pill ? 7 : 5) + border);
    box.width = std::max(box.width, pill ? box.height : 0);
    const double radius = pill ? std::min(box.height / 2, 15 + border) : 4;
    return {box, radius, std::move(text), node.role, node.accepting};
}

Box withClearance(const Figure::Text& text) {
    return text.lines.empty() ? Box{} : text.box.padded(4, 1);
}

/// The layout ends arrows at a node's box. This is the way from there to its rounded outline.
Point gapToOutline(Point point, const Figure::Node& node) {
    const Box core = node.box.padded(-node.cornerRadius, -node.cornerRadius);
    const Point nearest{std::min(std::max(point.x, core.left()), core.right()),
                        std::min(std::max(point.y, core.top()), core.bottom())};
    const Point inwards = nearest - point;
    const double distance = std::hypot(inwards.x, inwards.y);
    return distance > node.cornerRadius ? inwards * (1 - node.cornerRadius / distance) : Point{};
}

Arrow attached(Arrow arrow, const Figure::Node* source, const Figure::Node& target) {
    const Point atStart = source == nullptr ? Point{} : gapToOutline(arrow.curve.front(), *source);
    const Point atEnd = gapToOutline(arrow.tip, target);
    const std::size_t last = arrow.curve.size() - 1;
    for (const std::size_t i : {0U, 1U}) {
        arrow.curve[i] = arrow.curve[i] + atStart;
        arrow.curve[last - i] = arrow.curve[last - i] + atEnd;
    }
    arrow.tip = arrow.tip + atEnd;
    return arrow;
}

Box boundsOf(const Arrow& arrow) {
    Box bounds{arrow.tip};
    for (const Point point : pointsAlong(arrow))
        bounds = bounds.united({point});
    return bounds.padded(Arrow::headLength / 2, Arrow::headLength / 2);
}

Box boundsOf(const Figure& figure) {
    Box bounds = figure.nodes.empty() ? Box{} : figure.nodes.begin()->box;
    for (const Figure::Node& node : figure.nodes)
        bounds = bounds.united(node.box);
    for (const Figure::Edge& edge : figure.edges)
        bounds = bounds.united(edge.bounds);
    for (const Figure::Cluster& cluster : figure.clusters)
        bounds = bounds.united(cluster.box);
    for (const Arrow& entry : figure.entries)
        bounds = bounds.united(boundsOf(entry));
    return bounds;
}

void shiftFigure(Figure& figure, Point offset) {
    const auto shiftBoxes = [&](auto&... boxes) { ((boxes.centre = boxes.centre + offset), ...); };
    for (Figure::Node& node : figure.nodes)
        shiftBoxes(node.box, node.text.box);
    for (Figure::Cluster& cluster : figure.clusters)
        shiftBoxes(cluster.box, cluster.text.box);
    for (Figure::Edge& edge : figure.edges) {
        shiftBoxes(edge.bounds, edge.backing, edge.text.box);
        edge.arrow.shift(offset);
    }
    for (Arrow& entry : figure.entries)
        entry.shift(offset);
}

} // namespace

Figure measure(const Diagram& diagram, const Ruler& widthOf, const Message::Translator& translate) {
    Figure figure;
    for (const Diagram::Node& node : diagram.nodes)
        figure.nodes.add(framed(node, measureLabel(node.label, widthOf, translate)));
    for (const Diagram::Edge& edge : diagram.edges)
        figure.edges.add({.text = measureLabel(edge.label, widthOf, translate), .role = edge.role});
    for (const Diagram::Cluster& cluster : diagram.clusters)
        figure.clusters.push_back({.text = measureLabel(cluster.label, widthOf, translate)});
    return figure;
}

LayoutRequest layoutRequest(const Diagram& diagram, const Figure& figure) {
    LayoutRequest request{.rightwards = diagram.direction == Diagram::Direction::right};
    for (const NodeId id : diagram.nodes.ids()) {
        const auto cluster = diagram.nodes[id].cluster;
        request.nodes.push_back({figure.nodes[id].box, cluster ? cluster->index + 1 : 0});
    }
    for (const EdgeId id : diagram.edges.ids()) {
        const Diagram::Edge& edge = diagram.edges[id];
        request.edges.push_back({edge.source.index, edge.target.index, withClearance(figure.edges[id].text)});
    }
    for (const Figure::Cluster& cluster : figure.clusters)
        request.clusterLabels.push_back(cluster.text.box);
    // An entry starts at a node too small to see, so that the layout leaves room for it.
    for (const NodeId id : diagram.nodes.ids())
        if (diagram.nodes[id].initial) {
            request.edges.push_back({request.nodes.size(), id.index});
            request.nodes.push_back({{{}, 2, 2}});
        }
    return request;
}

void place(Figure& figure, const LayoutRequest& request, const Layout& layout) {
    const auto targetOf = [&](std::size_t edge) -> auto& {
        return figure.nodes[NodeId(request.edges[edge].target)];
    };
    for (const NodeId id : figure.nodes.ids())
        figure.nodes[id].box.centre = figure.nodes[id].text.box.centre = layout.nodes[id.index];
    for (const EdgeId id : figure.edges.ids()) {
        Figure::Edge& edge = figure.edges[id];
        const Figure::Node& source = figure.nodes[NodeId(request.edges[id.index].source)];
        edge.arrow = attached(layout.edges[id.index].arrow, &source, targetOf(id.index));
        edge.text.box.centre = edge.text.lines.empty() ? edge.arrow.tip : layout.edges[id.index].label;
        edge.backing = edge.text.lines.empty() ? edge.text.box : withClearance(edge.text);
        edge.bounds = boundsOf(edge.arrow).united(edge.backing);
    }
    for (std::size_t i = figure.edges.size(); i < layout.edges.size(); ++i)
        figure.entries.push_back(attached(layout.edges[i].arrow, nullptr, targetOf(i)));
    for (std::size_t i = 0; i < figure.clusters.size(); ++i) {
        figure.clusters[i].box = layout.clusters[i].box;
        figure.clusters[i].text.box.centre = layout.clusters[i].label;
    }
    const Box bounds = boundsOf(figure).padded(figureMargin, figureMargin);
    shiftFigure(figure, {-bounds.left(), -bounds.top()});
    figure.extent = {std::ceil(bounds.width), std::ceil(bounds.height)};
}

std::vector<Point> pointsAlong(const Arrow& arrow) {
    constexpr int samples = 12;
    std::vector<Point> points{arrow.curve.front()};
    for (std::size_t i = 0; i + 3 < arrow.curve.size(); i += 3)
        for (int sample = 1; sample <= samples; ++sample) {
            const double t = static_cast<double>(sample) / samples;
            const double u = 1 - t;
            points.push_back(arrow.curve[i] * (u * u * u) + arrow.curve[i + 1] * (3 * u * u * t) +
                             arrow.curve[i + 2] * (3 * u * t * t) + arrow.curve[i + 3] * (t * t * t));
        }
    points.push_back(arrow.tip);
    return points;
}

} // namespace accltl
