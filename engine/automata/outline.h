#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <string>
#include <vector>

namespace accltl {

/// As much of a problem's A-automaton as can be drawn, in the user's own names. State 0 is the initial one.
struct AutomatonOutline {
    struct State {
        /// The name from a user's automaton, or "q3".
        std::string name;
        /// What the rest of the path still has to meet, each as a formula.
        std::vector<std::string> obligations;
        /// For a `relevant` check: before the access, unlocking, or after the answer.
        Message zone;
        bool accepting = false;
        /// Equal for the states of one strongly connected component.
        std::size_t component = 0;
        /// Some of its edges were left out.
        bool cut = false;
    };
    struct Edge {
        std::size_t source = 0;
        std::size_t target = 0;
        /// The methods that can take it; none stands for all.
        std::vector<MethodId> methods;
        /// The guard is the conjunction of these sentences and negated sentences.
        std::vector<std::string> guard;
    };

    std::vector<State> states;
    std::vector<Edge> edges;
    /// The edge that each step of the witness takes.
    std::vector<std::size_t> run;
    /// The restrictions that hold on every edge, and so are written on none.
    std::vector<Message> invariants;
    /// Why the problem has no A-automaton; empty if it has one.
    Message absence;
};

/// The states nearest to the initial one, and always those on the run of the witness, which may be empty.
AutomatonOutline outlineAutomaton(const Problem& problem, const Path& witness, std::size_t mostStates, Budget& budget);

} // namespace accltl
