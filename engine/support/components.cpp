// Tarjan's algorithm, with a stack of its own, since an automaton can be one very long chain.
#include "support/components.h"

#include <algorithm>
#include <limits>

namespace accltl {

std::vector<std::size_t> strongComponents(const std::vector<std::vector<std::size_t>>& successors) {
    constexpr std::size_t unset = std::numeric_limits<std::size_t>::max();
    struct Visit {
        std::size_t node;
        std::size_t entered;
        std::size_t nextSuccessor = 0;
    };
    std::vector<std::size_t> component(successors.size(), unset);
    std::vector<std::size_t> lowest(successors.size(), unset);
    std::vector<std::size_t> unplaced;
    std::vector<Visit> visits;
    std::size_t componentCount = 0;
    const auto enter = [&](std::size_t node) {
        lowest[node] = unplaced.size();
        visits.push_back({node, unplaced.size()});
        unplaced.push_back(node);
    };
    for (std::size_t root = 0; root < successors.size(); ++root) {
        if (lowest[root] == unset)
            enter(root);
        while (!visits.empty()) {
            Visit& visit = visits.back();
            if (visit.nextSuccessor < successors[visit.node].size()) {
                const std::size_t next = successors[visit.node][visit.nextSuccessor];
                if (lowest[next] == unset) {
                    enter(next);
                    continue;
                }
                if (component[next] == unset)
                    lowest[visit.node] = std::min(lowest[visit.node], lowest[next]);
                ++visit.nextSuccessor;
                continue;
            }
            if (lowest[visit.node] == visit.entered) {
                for (; unplaced.size() > visit.entered; unplaced.pop_back())
                    component[unplaced.back()] = componentCount;
                ++componentCount;
            }
            visits.pop_back();
        }
    }
    return component;
}

} // namespace accltl
