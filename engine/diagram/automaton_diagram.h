#pragma once

#include "automata/outline.h"
#include "diagram/diagram.h"

namespace accltl {

/// As many states as can be laid out at once, and still be read.
inline constexpr std::size_t mostDrawnStates = 24;

/// Node i is state i. Edges between the same two states are drawn as one.
struct AutomatonDiagram {
    Diagram diagram;
    /// For each edge of the outline, the one that stands for it.
    std::vector<EdgeId> drawnAs;
};

AutomatonDiagram automatonDiagram(const Schema& schema, const AutomatonOutline& outline);

/// The methods that can take an edge, as a formula: "IsBind_A | IsBind_B". Empty if all can.
std::string methodsText(const Schema& schema, const std::vector<MethodId>& methods);

} // namespace accltl
