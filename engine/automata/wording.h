#pragma once

#include "automata/a_automaton.h"
#include "language/printer.h"

namespace accltl {

/// More edges than this from one state, for one method, could not be read in any case.
constexpr std::size_t mostWaysDrawn = 48;

/// The parts of an A-automaton in the user's own names.
class Wording {
public:
    explicit Wording(AAutomaton& automaton);

    /// The name from the user's automaton or else "q", with a number where that is needed to tell states apart.
    std::string nameOf(StateId state);
    std::vector<std::string> obligationsOf(StateId state) const;
    /// None stands for all.
    std::vector<MethodId> methodsOf(const Guard& guard) const;
    /// The conjuncts of a guard, without its methods.
    std::vector<std::string> conjunctsOf(const Guard& guard) const;
    std::string textOf(ConjunctionId query) const;
    /// q0 -> q1: IsBind_find & Home_post
    std::string textOf(const AEdge& edge);

private:
    /// A `formula` or a query that is a union of these, which are in order.
    struct NamedUnion {
        std::string name;
        std::vector<ConjunctionId> alternatives;
    };

    void findNamedUnions();
    void restoreShorthands();
    std::string conjunctOf(ConjunctionId query) const;

    AAutomaton& automaton_;
    const Schema& schema_;
    PrintOptions options_;
    /// The automaton's formulas, and for each a form that has F and G in place of `true U` and `false R`.
    Formulas formulas_;
    Table<FormulaId, FormulaId> readable_;
    /// The largest first.
    std::vector<NamedUnion> unions_;
    std::map<StateId, std::string> names_;
    std::map<std::uint32_t, std::size_t> copies_;
};

} // namespace accltl
