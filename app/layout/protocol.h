// What the layout helper reads and writes: numbers separated by spaces, with each list after its length.
// Both ends come from one build, so the format is promised to nobody.
#pragma once

#include "diagram/geometry.h"

#include <optional>
#include <sstream>
#include <tuple>
#include <type_traits>

namespace accltl::protocol {

inline auto fields(Point& point) {
    return std::tie(point.x, point.y);
}
inline auto fields(Box& box) {
    return std::tie(box.centre, box.width, box.height);
}
inline auto fields(LayoutRequest::Node& node) {
    return std::tie(node.box, node.cluster);
}
inline auto fields(LayoutRequest::Edge& edge) {
    return std::tie(edge.source, edge.target, edge.label);
}
inline auto fields(LayoutRequest& request) {
    return std::tie(request.nodes, request.edges, request.clusterLabels, request.rightwards, request.hurried);
}
inline auto fields(Layout::Edge& edge) {
    return std::tie(edge.arrow.curve, edge.arrow.tip, edge.label);
}
inline auto fields(Layout::Cluster& cluster) {
    return std::tie(cluster.box, cluster.label);
}
inline auto fields(Layout& layout) {
    return std::tie(layout.nodes, layout.edges, layout.clusters);
}

template <class Item>
void write(std::ostream& out, Item& item) {
    if constexpr (std::is_arithmetic_v<Item>) {
        out << item << ' ';
    } else if constexpr (requires { item.size(); }) {
        out << item.size() << ' ';
        for (auto& element : item)
            write(out, element);
    } else {
        std::apply([&](auto&... field) { (write(out, field), ...); }, fields(item));
    }
}

template <class Item>
void read(std::istream& in, Item& item) {
    if constexpr (std::is_arithmetic_v<Item>) {
        in >> item;
    } else if constexpr (requires { item.size(); }) {
        std::size_t size = 0;
        for (in >> size; in && item.size() < size;)
            read(in, item.emplace_back());
    } else {
        std::apply([&](auto&... field) { (read(in, field), ...); }, fields(item));
    }
}

template <class Item>
std::string encode(Item item) {
    std::ostringstream out;
    out.precision(9);
    write(out, item);
    return out.str();
}

template <class Item>
std::optional<Item> decode(std::istream& in) {
    Item item;
    read(in, item);
    return in ? std::optional(std::move(item)) : std::nullopt;
}

} // namespace accltl::protocol
