#pragma once

#include "explore/rules.h"
#include "replay/provenance.h"
#include "replay/replay.h"
#include "replay/truth.h"

#include <string>
#include <vector>

namespace accltl {

/// What there is to say about each step of a witness. A path is a tree without branches, and steps go by their nodes.
struct Walkthrough {
    /// One sub-formula, in the problem's store.
    struct Part {
        FormulaId formula;
        std::size_t depth = 0;
        /// Of a constraint or a transition, at depth 0.
        std::string name;
    };

    Problem problem;
    Tree steps;
    std::vector<StepProvenance> provenance;
    /// The answer that a `relevant` or `contained` check is about.
    Row parameters;
    std::optional<RelevantSteps> relevantSteps;
    /// The question and the formula constraints, each before its operands. What occurs twice is opened only once.
    /// Of a `possible` check, only the parts without EX and AX.
    std::vector<Part> parts;
    Truths truths;
};

Walkthrough walkThrough(const Specification& specification, const Check& check, Tree steps, Budget& budget);

} // namespace accltl
