#pragma once

#include "answer/steps.h"

namespace accltl::answering {

/// What was found out about a question.
struct Finding {
    bool answerable = false;
    Steps steps;
    std::vector<Obstacle> obstacles;
};

/// Throws Exhausted if neither a proof nor a counterexample is found within the budget.
Finding investigate(const Question& question, Budget& budget);

/// The verdict alone, which can be much cheaper than its plan.
bool isAnswerable(const Question& question, Budget& budget);

} // namespace accltl::answering
