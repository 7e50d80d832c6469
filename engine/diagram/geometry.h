#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace accltl {

/// In pixels at 96 to the inch, with y growing downwards.
struct Point {
    double x = 0;
    double y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    bool operator==(const Point&) const = default;
};

struct Box {
    Point centre;
    double width = 0;
    double height = 0;

    static Box between(Point low, Point high) { return {(low + high) * 0.5, high.x - low.x, high.y - low.y}; }
    double left() const { return centre.x - width / 2; }
    double right() const { return centre.x + width / 2; }
    double top() const { return centre.y - height / 2; }
    double bottom() const { return centre.y + height / 2; }
    Box padded(double sides, double ends) const { return {centre, width + 2 * sides, height + 2 * ends}; }
    Box united(const Box& other) const {
        return between({std::min(left(), other.left()), std::min(top(), other.top())},
                       {std::max(right(), other.right()), std::max(bottom(), other.bottom())});
    }
    bool operator==(const Box&) const = default;
};

struct Arrow {
    static constexpr double headLength = 8;

    /// A start, then three points for each cubic Bézier piece. The head runs from the last point to the tip.
    std::vector<Point> curve;
    Point tip;

    void shift(Point offset) {
        for (Point& point : curve)
            point = point + offset;
        tip = tip + offset;
    }
};

/// A graph of sized boxes to be placed. It holds no text, so no name can upset the layout program.
struct LayoutRequest {
    struct Node {
        Box box;
        /// Counted from 1; 0 is none.
        std::size_t cluster = 0;
        bool operator==(const Node&) const = default;
    };
    struct Edge {
        std::size_t source = 0;
        std::size_t target = 0;
        Box label;
        bool operator==(const Edge&) const = default;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    std::vector<Box> clusterLabels;
    bool rightwards = false;
    /// Speed matters more than looks.
    bool hurried = false;
    bool operator==(const LayoutRequest&) const = default;
};

/// The answer to a LayoutRequest, in the same order.
struct Layout {
    struct Edge {
        Arrow arrow;
        Point label;
    };
    struct Cluster {
        Box box;
        Point label;
    };

    std::vector<Point> nodes;
    std::vector<Edge> edges;
    std::vector<Cluster> clusters;
};

} // namespace accltl
