#pragma once

#include "grounding/vocabulary.h"

#include <functional>
#include <unordered_set>

namespace accltl::grounding {

/// Stands in for claims about a slot that could need new rows at every step, by weaker ones that need only a few.
class Relaxation {
public:
    /// The claim about one value, with rows of its own.
    using Claim = std::function<Wire(SymbolId value)>;

    explicit Relaxation(Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

    /// Says `weak`, which the claim implies, and also the claim itself at the values that `deepen` has reached.
    Wire weaken(SymbolId slot, Wire weak, Claim claim);
    /// Call this once, when all other rows are there. Each round reaches the values of finite types, and those that a
    /// slot has been compared with, such as the inputs of all rows so far. Returns false if some round found no new
    /// value.
    bool deepen(std::size_t rounds);

private:
    struct Weakened {
        SymbolId slot;
        Wire holds;
        Claim claim;
    };

    bool reachMoreValues();

    Vocabulary& vocabulary_;
    std::vector<Weakened> weakened_;
    std::unordered_set<SymbolId> reached_;
};

} // namespace accltl::grounding
