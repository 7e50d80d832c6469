#pragma once

#include "answer/chase.h"

#include <functional>

namespace accltl::answering {

/// What a search of the cases came to; with neither field set, it was not deep enough.
struct CaseAnalysis {
    /// The query has its answer in every case.
    bool proved = false;
    /// A case that obeys every rule, and in which the query lacks its answer.
    std::optional<Chase> counterexample;
};

/// Gets each case in which the query was proved, and the proof.
using ProofVisitor = std::function<void(const Chase&, const std::vector<Number>&)>;

/// Chases, and splits on invented values of finite types. `depth` bounds the splits, and the rounds between two.
CaseAnalysis analyseCases(Chase chase, std::size_t depth, const ProofVisitor& visit);

} // namespace accltl::answering
