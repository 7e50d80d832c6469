#include "views/stages/stages_view.h"

#include "canvas/graph_view.h"
#include "common/text.h"
#include "diagram/check_outlines.h"
#include "diagram/stages_diagram.h"
#include "views/common/details.h"

namespace accltl {

StagesView::StagesView(Session& session, QWidget* parent) : OutlineView(session, parent) {
    graph()->setAccessibleName(tr("Stages"));
}

void StagesView::outline(Job& job, std::shared_ptr<const Subject> subject) {
    using Drawn = std::pair<StagesOutline, Diagram>;
    job.start(
        [subject](Budget& budget) {
            StagesOutline outline = stagesToDraw(*subject->specification, subject->check,
                                                 subject->witness ? *subject->witness : Path(), budget);
            Diagram diagram = stagesDiagram(outline);
            return Drawn(std::move(outline), std::move(diagram));
        },
        [this](Drawn drawn) {
            outline_ = std::move(drawn.first);
            if (outline_.stages.empty())
                return showNothing(toQString(outline_.absence) + "\n\n" +
                                   tr("Select another check to see its stages."));
            sources_ = {};
            for (const Diagram::Edge& edge : drawn.second.edges)
                sources_.add(edge.source);
            showDiagram(std::move(drawn.second), outline_.stages.back().endStep);
        });
}

std::size_t StagesView::stageAt(std::size_t step) const {
    const auto found = std::ranges::find_if(outline_.stages, [&](const StagesOutline::Stage& stage) {
        return step == 0 ? !stage.blocked.empty() : stage.firstStep < step && step <= stage.endStep;
    });
    return found == outline_.stages.end() ? 0 : static_cast<std::size_t>(found - outline_.stages.begin());
}

Element StagesView::light(std::size_t step, Highlights& highlights) const {
    const NodeId stage(stageAt(step));
    if (step > 0)
        highlights.elements[stage] = Emphasis::lit;
    for (const EdgeId edge : sources_.ids())
        if (sources_[edge] == stage && step == outline_.stages[stage.index].endStep)
            highlights.elements[edge] = Emphasis::lit;
    return stage;
}

void StagesView::describe(const Element& element, std::size_t step, Details& details) const {
    std::size_t index = stageAt(step);
    if (const auto* node = std::get_if<NodeId>(&element))
        index = std::min<std::size_t>(node->index, outline_.stages.size() - 1);
    if (const auto* edge = std::get_if<EdgeId>(&element))
        index = sources_[*edge].index;
    const StagesOutline::Stage& stage = outline_.stages[index];
    details.heading(toQString(stageTitle(outline_, index)));
    if (!stage.blocked.empty())
        details.sentence(tr("Blocked: %1").arg(toQString(stage.blocked)));
    details.list(tr("Loop edges, taken any number of times"), stage.loops);
    if (!stage.crossing.empty())
        details.list(tr("Crossing step, which ends the stage"), {stage.crossing});
    details.list(tr("Datalog rules: what the loop can reveal"), stage.rules);
    details.list(tr("Forbidden patterns: what it must not"), stage.patterns);
}

} // namespace accltl
