#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <string>
#include <vector>

namespace accltl {

/// The stages (Definition 4.8) of a witness, or those that were tried when there is none, in the user's own names.
struct StagesOutline {
    struct Stage {
        /// The stage before this one, which comes earlier in the list. The stages of a witness form one chain.
        std::optional<std::size_t> parent;
        /// The states of the A-automaton among which the run stays in the loop phase.
        std::vector<std::string> states;
        /// The edges of the loop phase, and the explicit step that ends the stage: "q0 -> q1: guard".
        std::vector<std::string> loops;
        std::string crossing;
        /// The methods that can take the explicit step; none stands for all.
        std::vector<MethodId> methods;
        /// The stage's Datalog rules, and the patterns that its facts must not match.
        std::vector<std::string> rules;
        std::vector<std::string> patterns;
        /// The steps of the witness that fall in this stage: from `firstStep` up to, but without, `endStep`.
        std::size_t firstStep = 0;
        std::size_t endStep = 0;
        /// Why no path gets through this stage; empty if one does.
        Message blocked;
    };

    std::vector<Stage> stages;
    /// More stages were tried than are listed.
    bool cut = false;
    /// Why there are no stages to show; empty if there are some.
    Message absence;
};

/// Pass an empty witness when there is none.
StagesOutline outlineStages(const Problem& problem, const Path& witness, std::size_t mostStages, Budget& budget);

} // namespace accltl
