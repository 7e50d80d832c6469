#include "stages/itinerary.h"

#include "support/sorted.h"

namespace accltl {

Skeleton skeletonOf(const Itinerary& itinerary, const AAutomaton& automaton) {
    Skeleton skeleton;
    for (const Leg& leg : itinerary) {
        Stage stage{.step = automaton[leg.step].guard};
        for (const EdgeId edge : leg.loops)
            stage.loops.push_back(automaton[edge].guard);
        for (const Road& road : leg.roads)
            for (const ConjunctionId negative : automaton.guardOf(road.edge).negatives)
                if (!hasBind(automaton.guards().conjunctions()[negative]))
                    stage.kept.push_back(negative);
        sortUnique(stage.kept);
        skeleton.push_back(std::move(stage));
    }
    return skeleton;
}

std::map<StateId, const Road*> reachedByRoads(StateId start, const std::vector<Road>& roads,
                                              const AAutomaton& automaton) {
    std::map<StateId, const Road*> reached{{start, nullptr}};
    std::vector<StateId> order{start};
    for (std::size_t next = 0; next < order.size(); ++next)
        for (const Road& road : roads)
            if (const AEdge& edge = automaton[road.edge];
                edge.source == order[next] && reached.emplace(edge.target, &road).second)
                order.push_back(edge.target);
    return reached;
}

} // namespace accltl
