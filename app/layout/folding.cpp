#include "layout/folding.h"

#include <cmath>

namespace accltl {
namespace {

constexpr std::size_t longestUnfolded = 24;
constexpr double clearance = 12;

double gapFor(const LayoutRequest::Edge& edge) {
    return edge.label.height + 2 * clearance;
}

/// Straight pieces through the corners, and then a head that points down.
Arrow arrowThrough(std::vector<Point> corners) {
    Arrow arrow{{corners.front()}, corners.back()};
    corners.back().y -= Arrow::headLength;
    for (std::size_t i = 1; i < corners.size(); ++i)
        for (const double share : {1.0 / 3, 2.0 / 3, 1.0})
            arrow.curve.push_back(corners[i - 1] + (corners[i] - corners[i - 1]) * share);
    return arrow;
}

} // namespace

bool isLongChain(const LayoutRequest& request) {
    if (request.edges.size() <= longestUnfolded || request.edges.size() + 1 != request.nodes.size() ||
        !request.clusterLabels.empty())
        return false;
    for (std::size_t i = 0; i < request.edges.size(); ++i)
        if (request.edges[i].source != i || request.edges[i].target != i + 1)
            return false;
    return true;
}

Layout foldChain(const LayoutRequest& request) {
    // The arrows run near the left side of a column, where every node reaches, with their labels to their right.
    double spine = 2 * clearance;
    double width = 0;
    double length = 0;
    for (const LayoutRequest::Node& node : request.nodes) {
        spine = std::min(spine, node.box.width / 2);
        width = std::max(width, node.box.width);
        length += node.box.height;
    }
    for (const LayoutRequest::Edge& edge : request.edges) {
        width = std::max(width, spine + edge.label.width);
        length += gapFor(edge);
    }
    const double pitch = width + 4 * clearance;
    const double columnHeight = std::sqrt(length * pitch);

    Layout layout;
    Point corner; // the top left of the next node
    for (std::size_t i = 0;; ++i) {
        const Box& box = request.nodes[i].box;
        layout.nodes.push_back(corner + Point{box.width / 2, box.height / 2});
        if (i == request.edges.size())
            return layout;
        const LayoutRequest::Edge& edge = request.edges[i];
        const Point start = corner + Point{spine, box.height};
        std::vector<Point> corners{start};
        corner.y = start.y + gapFor(edge);
        if (start.y > columnHeight) {
            corner = {corner.x + pitch, gapFor(edge)};
            const double gutter = corner.x - 2 * clearance;
            const double below = start.y + clearance;
            corners.insert(corners.end(), {{start.x, below}, {gutter, below}, {gutter, 0}, {corner.x + spine, 0}});
        }
        corners.push_back(corner + Point{spine, 0});
        layout.edges.push_back(
            {arrowThrough(corners), corners.back() + Point{edge.label.width / 2, -gapFor(edge) / 2}});
    }
}

} // namespace accltl
