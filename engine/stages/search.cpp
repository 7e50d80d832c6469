#include "stages/search.h"

#include "stages/stage_search.h"

namespace accltl {

std::optional<Path> searchByStages(const Problem& problem, Budget& budget) {
    AAutomaton automaton(problem, budget);
    const Catalogue catalogue(problem);
    StageSearch search(automaton, catalogue, budget);
    while (search.advance()) {
    }
    return search.path();
}

} // namespace accltl
