#pragma once

#include "automata/outline.h"
#include "diagram/diagram.h"

namespace accltl {

/// Node i is state i. Edges between the same two states are drawn as one.
struct AutomatonDiagram {
    Diagram diagram;
    /// For each edge of the outline, the one that stands for it.
    std::vector<EdgeId> drawnAs;
};

AutomatonDiagram automatonDiagram(const Schema& schema, const AutomatonOutline& outline);

/// The whole guard as one formula, with the methods that can take the edge.
std::string guardOf(const Schema& schema, const AutomatonOutline::Edge& edge);

} // namespace accltl
