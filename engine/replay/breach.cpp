#include "replay/breach.h"

#include "replay/malformation.h"
#include "replay/restrictions.h"

namespace accltl {

std::vector<Breach> breachesOf(const Problem& problem, const Path& path, Budget& budget) {
    if (path.empty())
        return {};
    if (std::optional<Breach> breach = evaluator::malformation(*problem.schema, path, budget))
        return {std::move(*breach)};
    const evaluator::Record record(*problem.schema, path, budget);
    return brokenRestrictions(problem, record, {record, record.whole()}, {problem, record, budget}, budget);
}

} // namespace accltl
