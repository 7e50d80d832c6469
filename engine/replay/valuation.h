#pragma once

#include "replay/matcher.h"
#include "replay/truth.h"

namespace accltl::evaluator {

/// Works out the truth of some formulas on the paths of one record.
class Valuation {
public:
    Valuation(const Formulas& formulas, const std::vector<FormulaId>& roots, const Record& record, Budget& budget);

    /// The timeline has at least one step.
    Truths on(const Timeline& timeline, const Numbers& parameters);

private:
    using Bits = std::span<std::uint64_t>;

    void addMatches(const Conjunction& query, const Timeline& timeline, const Numbers& parameters, Bits bits);
    Matcher& matcherOf(const Conjunction& query);

    const Formulas& formulas_;
    std::vector<FormulaId> needed_;
    const Record& record_;
    Budget& budget_;
    Lease lease_;
    std::unordered_map<const Conjunction*, Matcher> matchers_;
};

} // namespace accltl::evaluator
