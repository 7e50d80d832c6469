#pragma once

#include "automata/outline.h"
#include "stages/outline.h"

namespace accltl {

/// As much of a check's automaton as can be drawn. Any kind of check may be given; the witness may be empty.
AutomatonOutline automatonToDraw(const Specification& specification, const Check& check, const Path& witness,
                                 Budget& budget);

/// The same for its stages.
StagesOutline stagesToDraw(const Specification& specification, const Check& check, const Path& witness, Budget& budget);

} // namespace accltl
