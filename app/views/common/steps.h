#pragma once

#include "canvas/highlights.h"
#include "diagram/steps_diagram.h"
#include "explore/growth.h"

namespace accltl {

class GraphView;
struct Subject;

/// The witness or the tree of a subject; empty if it has neither.
Tree stepsOf(const Subject& subject);

/// For each step, the lines that show its new rows.
using NewRowLines = std::vector<std::vector<StepsDiagram::Lines>>;

/// The spot after so many nodes: steps are shown to people counted from 1.
Spot spotAfter(std::size_t steps);
/// The node of a spot in the picture of a tree.
NodeId nodeAt(Spot spot);
/// The spot that a node stands for, or that an edge leads to. Nothing for no element.
std::optional<Spot> spotOf(const Element& element);

/// Selects a spot, lights the step into it and its new rows, and gives `rest` to all that is not on the way there.
void showSpot(GraphView& graph, const Tree& tree, Spot spot, const NewRowLines& newRows, Emphasis rest);

} // namespace accltl
