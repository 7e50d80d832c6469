#pragma once

#include "grounding/sentences.h"
#include "grounding/valuation.h"

namespace accltl::grounding {

/// Whether a trace obeys the keys, the disjointness constraints and its claims that pieces fail. The solver is taught
/// the instances that it breaks.
bool needsNoLesson(Vocabulary& vocabulary, const Sentences& sentences, const ltlf::Trace& trace, Valuation& valuation);

/// Teaches the solver what would be broken if all rows were revealed and no two unknowns were equal. These lessons are
/// the most general ones, and short traces, which tend to merge values, would come to them last.
void teachPlainLessons(Vocabulary& vocabulary, const Sentences& sentences);

} // namespace accltl::grounding
