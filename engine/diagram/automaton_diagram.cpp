#include "diagram/automaton_diagram.h"

#include "diagram/text.h"
#include "language/unicode.h"
#include "support/joined.h"

#include <algorithm>
#include <map>

namespace accltl {
namespace {

/// How much of its guards one edge may show. The more edges there are, the less each gets.
struct LabelRoom {
    std::size_t guards = 0;
    std::size_t conjuncts = 0;
    std::size_t characters = 0;
};

LabelRoom roomAmong(std::size_t edges) {
    if (edges <= 10)
        return {3, 4, 120};
    if (edges <= 24)
        return {2, 2, 32};
    if (edges <= 60)
        return {1, 1, 20};
    return {};
}

std::vector<std::string> conjunctsOf(const Schema& schema, const AutomatonOutline::Edge& edge) {
    std::vector<std::string> uses;
    for (const MethodId method : edge.methods)
        uses.push_back("IsBind_" + schema.methods[method].name);
    std::vector<std::string> conjuncts = edge.guard;
    const std::string any = joined(uses, " | ");
    const auto saysSoAlready = [&](const std::string& conjunct) { return conjunct.starts_with(any + "("); };
    if (!any.empty() && std::ranges::none_of(conjuncts, saysSoAlready))
        conjuncts.insert(conjuncts.begin(), uses.size() > 1 && !conjuncts.empty() ? "(" + any + ")" : any);
    return conjuncts;
}

void addGuard(Diagram::Label& label, const std::vector<std::string>& conjuncts, LabelRoom room) {
    const std::size_t first = label.size();
    const std::size_t shown = std::min(conjuncts.size(), room.conjuncts);
    for (std::size_t i = 0; i < shown; ++i)
        label.push_back(lineOf(unicode::shortened(conjuncts[i], room.characters)));
    if (label.size() == first)
        label.push_back(lineOf(Message::tr("any step"), Diagram::Style::faint));
    if (shown < conjuncts.size())
        label.back().push_back({Message::verbatim(" & …"), Diagram::Style::faint});
    for (std::size_t line = first + 1; line < label.size(); ++line)
        label[line].insert(label[line].begin(), {Message::verbatim("& "), Diagram::Style::faint});
    if (first > 0)
        label[first].insert(label[first].begin(), {Message::verbatim("| "), Diagram::Style::strong});
}

void describeEdge(Diagram::Edge& edge, const std::vector<const AutomatonOutline::Edge*>& merged, const Schema& schema,
                  LabelRoom room) {
    constexpr std::size_t mostInTooltip = 8;
    for (std::size_t i = 0; i < std::min(merged.size(), room.guards); ++i)
        addGuard(edge.label, conjunctsOf(schema, *merged[i]), room);
    if (room.guards > 0 && merged.size() > room.guards)
        edge.label.push_back(lineOf(Message::tr("or %1 more", merged.size() - room.guards), Diagram::Style::faint));
    for (std::size_t i = 0; i < std::min(merged.size(), mostInTooltip); ++i)
        edge.tooltip.push_back(Message::verbatim((i == 0 ? "" : "| ") + guardOf(schema, *merged[i])));
    if (merged.size() > mostInTooltip)
        edge.tooltip.push_back(Message::tr("or %1 more", merged.size() - mostInTooltip));
}

Diagram::Node stateNode(const AutomatonOutline::State& state) {
    Diagram::Node node{.shape = Diagram::Shape::pill, .accepting = state.accepting};
    node.label.push_back(lineOf(state.name + (state.cut ? " …" : "")));
    node.tooltip.push_back(state.accepting ? Message::tr("%1, where a path may end", state.name)
                                           : Message::verbatim(state.name));
    if (!state.zone.empty()) {
        node.label.push_back(lineOf(state.zone, Diagram::Style::faint));
        node.tooltip.push_back(state.zone);
    }
    if (!state.obligations.empty())
        node.tooltip.push_back(Message::tr("Still to meet: %1", joinedUpTo(state.obligations, " & ", 12)));
    if (state.cut) {
        node.role = Diagram::Role::omitted;
        node.tooltip.push_back(Message::tr("Some edges of this state are left out."));
    }
    return node;
}

/// A component without a cycle is one state that a run only passes through, and needs no frame.
void clusterComponents(Diagram& diagram, const AutomatonOutline& outline) {
    std::map<std::size_t, Diagram::ClusterId> clusters;
    for (const AutomatonOutline::Edge& edge : outline.edges)
        if (const std::size_t component = outline.states[edge.source].component;
            component == outline.states[edge.target].component && !clusters.contains(component))
            clusters[component] = diagram.clusters.add({});
    for (const NodeId id : diagram.nodes.ids())
        if (const auto cluster = clusters.find(outline.states[id.index].component); cluster != clusters.end())
            diagram.nodes[id].cluster = cluster->second;
}

} // namespace

AutomatonDiagram automatonDiagram(const Schema& schema, const AutomatonOutline& outline) {
    AutomatonDiagram drawn;
    Diagram& diagram = drawn.diagram;
    for (const AutomatonOutline::State& state : outline.states)
        diagram.nodes.add(stateNode(state));
    if (!diagram.nodes.empty())
        diagram.nodes[NodeId(0)].initial = true;
    clusterComponents(diagram, outline);

    std::map<std::pair<std::size_t, std::size_t>, EdgeId> between;
    Table<EdgeId, std::vector<const AutomatonOutline::Edge*>> merged;
    for (const AutomatonOutline::Edge& edge : outline.edges) {
        const auto [found, isNew] = between.try_emplace({edge.source, edge.target}, merged.size());
        if (isNew) {
            merged.add({});
            diagram.edges.add({NodeId(edge.source), NodeId(edge.target)});
        }
        merged[found->second].push_back(&edge);
        drawn.drawnAs.push_back(found->second);
    }
    const LabelRoom room = roomAmong(merged.size());
    for (const EdgeId id : merged.ids())
        describeEdge(diagram.edges[id], merged[id], schema, room);

    if (std::ranges::any_of(outline.states, &AutomatonOutline::State::cut))
        diagram.notes.push_back(Message::tr("Only a part is drawn: it goes on from the states marked …"));
    if (room.guards == 0)
        diagram.notes.push_back(Message::tr("Select an edge for its guard."));
    if (diagram.notes.empty() && !diagram.clusters.empty())
        diagram.notes.push_back(Message::tr("A frame is a strongly connected component."));
    return drawn;
}

std::string guardOf(const Schema& schema, const AutomatonOutline::Edge& edge) {
    const std::vector<std::string> conjuncts = conjunctsOf(schema, edge);
    return conjuncts.empty() ? "true" : joined(conjuncts, " & ");
}

} // namespace accltl
