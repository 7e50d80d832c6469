#include "layout/packing.h"

#include "layout/graphviz.h"
#include "support/disjoint_sets.h"

#include <cmath>
#include <map>

namespace accltl {
namespace {

struct Part {
    LayoutRequest request;
    /// The places of its nodes and edges in the whole request.
    std::vector<std::size_t> nodes;
    std::vector<std::size_t> edges;
    Layout layout;
    Box bounds;
};

std::vector<Part> partsOf(const LayoutRequest& whole) {
    DisjointSets connected;
    for (const LayoutRequest::Edge& edge : whole.edges)
        connected.merge(edge.source, edge.target);

    std::map<std::size_t, Part> byLeader;
    std::vector<std::size_t> placeInPart;
    for (std::size_t i = 0; i < whole.nodes.size(); ++i) {
        Part& part = byLeader[connected.find(i)];
        placeInPart.push_back(part.nodes.size());
        part.nodes.push_back(i);
        part.request.nodes.push_back(whole.nodes[i]);
    }
    for (std::size_t i = 0; i < whole.edges.size(); ++i) {
        const LayoutRequest::Edge& edge = whole.edges[i];
        Part& part = byLeader[connected.find(edge.source)];
        part.edges.push_back(i);
        part.request.edges.push_back({placeInPart[edge.source], placeInPart[edge.target], edge.label});
    }
    std::vector<Part> parts;
    for (auto& [leader, part] : byLeader) {
        part.request.rightwards = whole.rightwards;
        part.request.hurried = whole.hurried;
        parts.push_back(std::move(part));
    }
    return parts;
}

Box boundsOfPart(const Part& part) {
    Box bounds{part.layout.nodes.front()};
    const auto include = [&](Point centre, const Box& size) {
        bounds = bounds.united({centre, size.width, size.height});
    };
    for (std::size_t i = 0; i < part.nodes.size(); ++i)
        include(part.layout.nodes[i], part.request.nodes[i].box);
    for (std::size_t i = 0; i < part.edges.size(); ++i) {
        for (const Point point : part.layout.edges[i].arrow.curve)
            include(point, {});
        if (part.request.edges[i].label.width > 0)
            include(part.layout.edges[i].label, part.request.edges[i].label);
    }
    return bounds.padded(10, 10);
}

void copyInto(Layout& whole, Part& part, Point corner) {
    const Point offset = corner - Point{part.bounds.left(), part.bounds.top()};
    for (std::size_t i = 0; i < part.nodes.size(); ++i)
        whole.nodes[part.nodes[i]] = part.layout.nodes[i] + offset;
    for (std::size_t i = 0; i < part.edges.size(); ++i) {
        Layout::Edge& edge = whole.edges[part.edges[i]] = std::move(part.layout.edges[i]);
        edge.arrow.shift(offset);
        edge.label = edge.label + offset;
    }
}

} // namespace

std::optional<Layout> layOutInParts(const LayoutRequest& request) {
    if (!request.clusterLabels.empty())
        return layOutWithGraphviz(request);
    std::vector<Part> parts = partsOf(request);
    double area = 0;
    double widest = 0;
    for (Part& part : parts) {
        std::optional<Layout> layout = part.edges.empty() ? Layout{{Point{}}} : layOutWithGraphviz(part.request);
        if (!layout)
            return std::nullopt;
        part.layout = std::move(*layout);
        part.bounds = boundsOfPart(part);
        area += part.bounds.width * part.bounds.height;
        widest = std::max(widest, part.bounds.width);
    }
    std::ranges::stable_sort(parts, std::greater(), [](const Part& part) { return part.nodes.size(); });

    const double rowWidth = std::max(widest, std::sqrt(1.6 * area));
    Layout whole{std::vector<Point>(request.nodes.size()), std::vector<Layout::Edge>(request.edges.size())};
    Point corner;
    double bottom = 0;
    for (Part& part : parts) {
        if (corner.x + part.bounds.width > rowWidth)
            corner = {0, bottom};
        copyInto(whole, part, corner);
        corner.x += part.bounds.width;
        bottom = std::max(bottom, corner.y + part.bounds.height);
    }
    return whole;
}

} // namespace accltl
