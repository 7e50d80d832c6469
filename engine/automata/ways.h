#pragma once

#include "model/formula.h"
#include "support/budget.h"

#include <limits>

namespace accltl {

using ConjunctionId = Id<Conjunction>;

/// One thing that a formula asks of a step. Two demands that differ only in `value` contradict each other.
struct Demand {
    enum class Kind : std::uint8_t { input, query, later, nextStep };

    Kind kind = Kind::nextStep;
    std::uint32_t subject = 0;
    std::uint32_t slot = 0;
    std::uint32_t value = 0;

    static Demand input(MethodId method, std::uint32_t slot, ConstantId value) {
        return {Kind::input, method.index, slot, value.index};
    }
    static Demand query(ConjunctionId query, bool holds) { return {Kind::query, query.index, 0, holds ? 1U : 0U}; }
    /// The formula holds at the next step, if there is one.
    static Demand later(FormulaId formula) { return {Kind::later, formula.index}; }
    static Demand nextStep() { return {}; }

    bool negated() const { return kind == Kind::query && value == 0; }
    auto operator<=>(const Demand&) const = default;
};

/// Demands, in order, that together meet a formula.
using Way = std::vector<Demand>;
/// Alternatives, none of which asks all that another does.
using Ways = std::vector<Way>;

/// Conjunction and disjunction of ways.
class WayAlgebra {
public:
    static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

    /// Past `mostWays` alternatives, those that ask the most are dropped.
    WayAlgebra(std::size_t mostWays, Budget& budget) : mostWays_(mostWays), budget_(budget) {}

    Ways all(const std::vector<const Ways*>& parts);
    Ways any(const std::vector<const Ways*>& parts);
    /// Whether an alternative has been dropped.
    bool cut() const { return cut_; }

private:
    Ways product(const Ways& first, const Ways& second);
    Ways minimal(Ways ways);

    std::size_t mostWays_;
    Budget& budget_;
    bool cut_ = false;
};

} // namespace accltl
