// What accltl-render reads: a Diagram, less the tooltips and notes that no file shows.
#pragma once

#include "diagram/diagram.h"
#include "layout/wire.h"

#include <iomanip>

namespace accltl {

inline void writeWire(std::ostream& out, Message& message) {
    out << std::quoted(message.text());
}
inline void readWire(std::istream& in, Message& message) {
    std::string text;
    in >> std::quoted(text);
    message = Message::verbatim(std::move(text));
}

inline void writeWire(std::ostream& out, std::optional<Diagram::ClusterId>& cluster) {
    out << (cluster ? cluster->index + 1 : 0) << ' ';
}
inline void readWire(std::istream& in, std::optional<Diagram::ClusterId>& cluster) {
    if (std::size_t number = 0; in >> number && number > 0)
        cluster.emplace(number - 1);
}

inline auto wireFields(Diagram::Run& run) {
    return std::tie(run.text, run.style);
}
inline auto wireFields(Diagram::Cluster& cluster) {
    return std::tie(cluster.label);
}
inline auto wireFields(Diagram::Node& node) {
    return std::tie(node.label, node.role, node.shape, node.initial, node.accepting, node.cluster);
}
inline auto wireFields(Diagram::Edge& edge) {
    return std::tie(edge.source.index, edge.target.index, edge.label, edge.role);
}
inline auto wireFields(Diagram& diagram) {
    return std::tie(diagram.nodes, diagram.edges, diagram.clusters, diagram.direction);
}

} // namespace accltl
