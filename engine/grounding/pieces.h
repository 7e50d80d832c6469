#pragma once

#include "model/sentence.h"

namespace accltl::grounding {

/// The parts of a CQ that read rows, cut wherever they share no variable but those of the binding. Each piece is
/// normalised, and if it reads the binding, its first atom is the IsBind that says how. What the pieces leave out
/// of the CQ compares only constants, parameters and the binding.
std::vector<Conjunction> piecesOf(const Conjunction& conjunction);

/// The IsBind atom of a piece, if it has one.
const Atom* bindingOf(const Conjunction& piece);

} // namespace accltl::grounding
