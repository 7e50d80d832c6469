#pragma once

#include "grounding/sentences.h"

namespace accltl::grounding {

/// The path that a trace describes. If it would break a rule that the solver has not been told yet, there is none,
/// and the solver is taught the instances of the rule that this trace breaks.
std::optional<Path> pathOrLessons(Vocabulary& vocabulary, const Sentences& sentences, const ltlf::Trace& trace);

/// Teaches the solver what would be broken if all rows were revealed and no two unknowns were equal. These lessons are
/// the most general ones, and short traces, which tend to merge values, would come to them last.
void teachPlainLessons(Vocabulary& vocabulary, const Sentences& sentences);

} // namespace accltl::grounding
