#include "views/automaton/automaton_view.h"

#include "canvas/graph_view.h"
#include "common/text.h"
#include "diagram/automaton_diagram.h"
#include "diagram/check_outlines.h"
#include "views/common/details.h"

namespace accltl {

AutomatonView::AutomatonView(Session& session, QWidget* parent) : OutlineView(session, parent) {
    graph()->setAccessibleName(tr("Automaton"));
}

void AutomatonView::outline(Job& job, std::shared_ptr<const Subject> subject) {
    using Drawn = std::pair<AutomatonOutline, AutomatonDiagram>;
    job.start(
        [subject](Budget& budget) {
            AutomatonOutline outline = automatonToDraw(*subject->specification, subject->check,
                                                       subject->witness ? *subject->witness : Path(), budget);
            AutomatonDiagram diagram = automatonDiagram(*subject->specification->schema, outline);
            return Drawn(std::move(outline), std::move(diagram));
        },
        [this, schema = subject->specification->schema](Drawn drawn) {
            schema_ = schema;
            outline_ = std::move(drawn.first);
            drawnAs_ = std::move(drawn.second.drawnAs);
            if (outline_.absence.empty())
                showDiagram(std::move(drawn.second.diagram), outline_.run.size());
            else
                showNothing(toQString(outline_.absence) + "\n\n" + tr("Select another check to see its automaton."));
        });
}

Element AutomatonView::light(std::size_t step, Highlights& highlights) const {
    highlights.rest = Emphasis::dimmed;
    highlights.elements[NodeId(0)] = Emphasis::normal;
    for (const std::size_t edge : outline_.run) {
        highlights.elements[drawnAs_[edge]] = Emphasis::normal;
        highlights.elements[NodeId(outline_.edges[edge].target)] = Emphasis::normal;
    }
    const NodeId state(step == 0 ? 0 : outline_.edges[outline_.run[step - 1]].target);
    highlights.elements[state] = Emphasis::lit;
    if (step > 0)
        highlights.elements[drawnAs_[outline_.run[step - 1]]] = Emphasis::lit;
    return state;
}

void AutomatonView::describe(const Element& element, std::size_t step, Details& details) const {
    if (const auto* state = std::get_if<NodeId>(&element))
        return describeState(outline_.states[state->index], details);
    if (const auto* edge = std::get_if<EdgeId>(&element)) {
        describeEdges(*edge, details);
    } else if (step > 0) {
        const AutomatonOutline::Edge& taken = outline_.edges[outline_.run[step - 1]];
        details.list(tr("Step %1 takes %2").arg(step).arg(endsOf(taken)), {guardOf(*schema_, taken)});
    } else {
        details.sentence(tr("A path is accepted if its steps lead from the first state to one with a double border. "
                            "Select a state or an edge to read it in full."));
    }
    if (!outline_.invariants.empty())
        details.heading(tr("On every edge"));
    for (const Message& invariant : outline_.invariants)
        details.sentence(toQString(invariant));
}

void AutomatonView::describeState(const AutomatonOutline::State& state, Details& details) const {
    const QString name = QString::fromStdString(state.name);
    details.heading(state.accepting ? tr("State %1, where a path may end").arg(name) : tr("State %1").arg(name));
    if (!state.zone.empty())
        details.sentence(toQString(state.zone));
    details.list(tr("The rest of the path has to meet"), state.obligations);
    if (state.cut)
        details.sentence(tr("Some edges of this state are left out."));
}

void AutomatonView::describeEdges(EdgeId drawn, Details& details) const {
    std::vector<std::string> guards;
    QString ends;
    for (std::size_t i = 0; i < drawnAs_.size(); ++i)
        if (drawnAs_[i] == drawn) {
            guards.push_back(guardOf(*schema_, outline_.edges[i]));
            ends = endsOf(outline_.edges[i]);
        }
    details.list((guards.size() == 1 ? tr("%1, when") : tr("%1, when one of these holds")).arg(ends), guards);
}

QString AutomatonView::endsOf(const AutomatonOutline::Edge& edge) const {
    return QString::fromStdString(outline_.states[edge.source].name + " → " + outline_.states[edge.target].name);
}

} // namespace accltl
