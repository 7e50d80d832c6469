// What accltl-layout reads and writes.
#pragma once

#include "diagram/geometry.h"
#include "layout/wire.h"

namespace accltl {

inline auto wireFields(Point& point) {
    return std::tie(point.x, point.y);
}
inline auto wireFields(Box& box) {
    return std::tie(box.centre, box.width, box.height);
}
inline auto wireFields(LayoutRequest::Node& node) {
    return std::tie(node.box, node.cluster);
}
inline auto wireFields(LayoutRequest::Edge& edge) {
    return std::tie(edge.source, edge.target, edge.label);
}
inline auto wireFields(LayoutRequest& request) {
    return std::tie(request.nodes, request.edges, request.clusterLabels, request.rightwards, request.hurried);
}
inline auto wireFields(Layout::Edge& edge) {
    return std::tie(edge.arrow.curve, edge.arrow.tip, edge.label);
}
inline auto wireFields(Layout::Cluster& cluster) {
    return std::tie(cluster.box, cluster.label);
}
inline auto wireFields(Layout& layout) {
    return std::tie(layout.nodes, layout.edges, layout.clusters);
}

} // namespace accltl
