#pragma once

#include "diagram/diagram.h"

#include <map>
#include <set>
#include <variant>

namespace accltl {

/// What can be pointed at in a picture: a node, an edge or nothing.
using Element = std::variant<std::monostate, NodeId, EdgeId>;

enum class Emphasis : std::uint8_t { normal, lit, dimmed };

/// Where to draw the eye. It never changes the layout.
struct Highlights {
    std::map<Element, Emphasis> elements;
    /// For the nodes and edges that are not listed.
    Emphasis rest = Emphasis::normal;
    /// Lit lines, each by its node and its place in that node's label.
    std::set<std::pair<NodeId, std::size_t>> lines;

    Emphasis of(const Element& element) const {
        const auto found = elements.find(element);
        return found == elements.end() ? rest : found->second;
    }
};

} // namespace accltl
