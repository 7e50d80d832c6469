#pragma once

#include "model/formula.h"

#include <vector>

namespace accltl {

/// The roots in negation normal form, added to the same store. Only sentences are negated, and the only other
/// operators are &, |, X, WX, U, R, EX and AX. Constants are folded, and operands of & and | are sorted.
std::vector<FormulaId> negationNormalForm(Formulas& formulas, const std::vector<FormulaId>& roots);

/// How a formula occurs below some roots: under an even number of negations, an odd number, or both.
struct Polarity {
    bool positive = false;
    bool negative = false;
};

Table<FormulaId, Polarity> polarities(const Formulas& formulas, const std::vector<FormulaId>& roots);

} // namespace accltl
