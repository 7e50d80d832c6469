#include "diagram/stages_diagram.h"

#include "diagram/text.h"
#include "language/unicode.h"

namespace accltl {
namespace {

/// An outline ends a list that it has cut short in "…".
std::string lengthOf(const std::vector<std::string>& list) {
    return !list.empty() && list.back() == "…" ? ">" + std::to_string(list.size() - 1) : std::to_string(list.size());
}

Diagram::Node stageNode(const StagesOutline& outline, std::size_t index) {
    const StagesOutline::Stage& stage = outline.stages[index];
    Diagram::Node node;
    node.label.push_back(lineOf(stageTitle(outline, index), Diagram::Style::strong));
    if (!stage.states.empty())
        node.label.push_back(lineOf(Message::tr("in %1", joinedUpTo(stage.states, ", ", 6))));
    node.label.push_back(lineOf(Message::tr("loop edges: %1, rules: %2, forbidden: %3", stage.loops.size(),
                                            lengthOf(stage.rules), lengthOf(stage.patterns)),
                                Diagram::Style::faint));
    if (!stage.blocked.empty()) {
        node.role = Diagram::Role::blocked;
        node.label.push_back(lineOf(Message::tr("cannot take %1", unicode::shortened(stage.crossing, 110))));
        node.label.push_back(lineOf(Message::tr("Blocked: %1", stage.blocked)));
    }
    return node;
}

Diagram::Edge crossingEdge(const StagesOutline& outline, std::size_t stage, NodeId target) {
    const StagesOutline::Stage& source = outline.stages[stage];
    Diagram::Edge edge{NodeId(stage), target};
    if (source.crossing.empty())
        return edge;
    edge.label.push_back(lineOf(unicode::shortened(source.crossing, outline.stages.size() <= 8 ? 180 : 40)));
    edge.tooltip.push_back(Message::tr("Crossing step: %1", source.crossing));
    return edge;
}

} // namespace

Diagram stagesDiagram(const StagesOutline& outline) {
    Diagram diagram;
    for (std::size_t i = 0; i < outline.stages.size(); ++i) {
        diagram.nodes.add(stageNode(outline, i));
        if (const std::optional<std::size_t> parent = outline.stages[i].parent)
            diagram.edges.add(crossingEdge(outline, *parent, NodeId(i)));
    }
    if (outline.stages.empty())
        return diagram;
    const bool ofWitness = outline.stages.back().endStep > 0;
    if (outline.cut)
        diagram.nodes.add({.label = {lineOf(Message::tr("… and more stages"))}, .role = Diagram::Role::omitted});
    else if (ofWitness)
        diagram.nodes.add(
            {.label = {lineOf(Message::tr("accepted"))}, .shape = Diagram::Shape::pill, .accepting = true});
    if (ofWitness)
        diagram.edges.add(crossingEdge(outline, outline.stages.size() - 1, NodeId(outline.stages.size())));
    diagram.notes.push_back(Message::tr("An arrow is the step that ends a stage."));
    return diagram;
}

Message stageTitle(const StagesOutline& outline, std::size_t stage) {
    std::size_t depth = 1;
    for (auto above = outline.stages[stage].parent; above; above = outline.stages[*above].parent)
        ++depth;
    const std::size_t first = outline.stages[stage].firstStep + 1;
    const std::size_t last = outline.stages[stage].endStep;
    if (first > last)
        return Message::tr("Stage %1", depth);
    return first == last ? Message::tr("Stage %1, step %2", depth, first)
                         : Message::tr("Stage %1, steps %2 to %3", depth, first, last);
}

} // namespace accltl
