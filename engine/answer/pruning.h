#pragma once

#include "answer/theory.h"

namespace accltl::answering {

/// Drops the rules that can never fire, and the atoms of heads that lead neither to the query nor to an equality.
void dropIdleRules(Theory& theory, Budget& budget);

/// Fills in Predicate::tested.
void findTestedPositions(Theory& theory, Budget& budget);

} // namespace accltl::answering
