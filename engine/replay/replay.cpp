#include "replay/replay.h"

#include "replay/malformation.h"
#include "replay/property.h"
#include "replay/restrictions.h"

namespace accltl {

Replay replay(const Problem& problem, const Path& path, Budget& budget) {
    using namespace evaluator;
    if (path.empty())
        return {Breach{.message = Message::tr("A path has at least one step.")}};
    if (std::optional<Breach> breach = malformation(*problem.schema, path, budget))
        return {std::move(breach)};
    const Record record(*problem.schema, path, budget);
    const Timeline timeline(record, record.whole());
    const Needs needs(problem, record, budget);
    if (std::vector<Breach> breaches = brokenRestrictions(problem, record, timeline, needs, budget); !breaches.empty())
        return {std::move(breaches.front())};
    Property property(problem, record, budget);
    if (const std::optional<Property::Proof> proof = property.provedOn(timeline, needs.allowedFrom(timeline)))
        return {std::nullopt, record.values(proof->parameters), proof->relevantSteps};
    return {property.complaint(timeline)};
}

} // namespace accltl
