#include "views/common/steps.h"

#include "canvas/graph_view.h"
#include "session/session.h"

namespace accltl {

Tree stepsOf(const Subject& subject) {
    if (subject.witness)
        return treeOf(*subject.witness);
    return subject.result ? subject.result->tree.value_or(Tree()) : Tree();
}

Spot spotAfter(std::size_t steps) {
    return steps == 0 ? Spot() : Spot(steps - 1);
}

NodeId nodeAt(Spot spot) {
    return spot ? StepsDiagram::nodeAfter(*spot) : StepsDiagram::initialNode;
}

std::optional<Spot> spotOf(const Element& element) {
    if (const NodeId* node = std::get_if<NodeId>(&element))
        return std::make_optional(StepsDiagram::stepInto(*node));
    if (const EdgeId* edge = std::get_if<EdgeId>(&element))
        return std::make_optional<Spot>(StepsDiagram::stepOf(*edge));
    return std::nullopt;
}

void showSpot(GraphView& graph, const Tree& tree, Spot spot, const NewRowLines& newRows, Emphasis rest) {
    Highlights highlights{.rest = rest};
    highlights.elements[StepsDiagram::initialNode] = spot ? Emphasis::normal : Emphasis::lit;
    for (const std::size_t node : nodesTo(tree, spot)) {
        const Emphasis emphasis = node == spot ? Emphasis::lit : Emphasis::normal;
        highlights.elements[StepsDiagram::nodeAfter(node)] = emphasis;
        highlights.elements[StepsDiagram::edgeOf(node)] = emphasis;
    }
    if (spot)
        for (const StepsDiagram::Lines lines : newRows[*spot])
            for (std::size_t line = lines.first; line < lines.end; ++line)
                highlights.lines.emplace(nodeAt(spot), line);
    graph.setHighlights(std::move(highlights));
    if (spotOf(graph.selection()) != std::make_optional(spot))
        graph.setSelection(nodeAt(spot));
    graph.reveal(nodeAt(spot));
}

} // namespace accltl
