#pragma once

#include "datalog/pieces.h"

#include <set>

namespace accltl::datalog {

/// A proof tree for the goal, with equal subtrees stored once. The first node is the root.
struct Derivation {
    struct Node {
        Number rule = 0;
        /// One for each literal of the rule's body.
        std::vector<Number> children;
        /// As in the node's Summary.
        Tuple head;
        std::vector<Equality> globals;
        /// Values for the rule's variables and globals of finite sorts.
        std::vector<Equality> choices;
    };

    std::vector<Node> nodes;
    /// The sum of the rules' weights over the whole tree.
    std::uint64_t size = 0;
};

struct Fixpoint {
    /// One whose facts match no pattern that is awake, if there is any.
    std::optional<Derivation> derivation;
    /// The patterns that ruled out some derivation.
    std::set<Number> blockers;
};

Fixpoint deriveGoal(const Program& program, Pieces& pieces, Budget& budget);

} // namespace accltl::datalog
