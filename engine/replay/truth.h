#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <cstdint>
#include <span>
#include <vector>

namespace accltl {

/// The truth of formulas at each step of one path, a bit for each.
class Truths {
public:
    Truths() = default;
    Truths(std::size_t formulas, std::size_t steps) : width_((steps + 63) / 64), words_(formulas * width_) {}

    bool at(FormulaId formula, std::size_t step) const { return ((row(formula)[step / 64] >> (step % 64)) & 1U) != 0; }
    std::span<const std::uint64_t> row(FormulaId id) const { return {words_.data() + id.index * width_, width_}; }
    std::span<std::uint64_t> row(FormulaId id) { return {words_.data() + id.index * width_, width_}; }

private:
    std::size_t width_ = 0;
    std::vector<std::uint64_t> words_;
};

/// The truth of the roots and of all their sub-formulas, which have no EX or AX, on a well-formed path.
/// The parameters are those of Replay, or none if no sentence has any.
Truths truthsOf(const Schema& schema, const Formulas& formulas, const std::vector<FormulaId>& roots, const Path& path,
                const Row& parameters, Budget& budget);

} // namespace accltl
