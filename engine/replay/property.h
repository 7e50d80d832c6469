#pragma once

#include "replay/needs.h"
#include "replay/replay.h"
#include "replay/valuation.h"

namespace accltl::evaluator {

/// What a problem asks of a path beyond its restrictions: its formula, its automaton and its relevance.
class Property {
public:
    struct Proof {
        Numbers parameters;
        std::optional<RelevantSteps> relevantSteps;
    };

    Property(const Problem& problem, const Record& record, Budget& budget);

    /// `allowedFrom` is as Needs gives it.
    std::optional<Proof> provedOn(const Timeline& timeline, const std::vector<Time>& allowedFrom);
    /// Why there is no proof.
    Breach complaint(const Timeline& timeline);

private:
    std::optional<Proof> provedWith(const Numbers& parameters, const Timeline& timeline,
                                    const std::vector<Time>& allowedFrom);

    const Problem& problem_;
    Budget& budget_;
    Valuation valuation_;
    /// Parameters stand for an answer of a query, so only the answers of these need be tried.
    std::vector<Matcher> answering_;
};

} // namespace accltl::evaluator
