#pragma once

#include "datalog/cover.h"
#include "datalog/summary.h"
#include "datalog/unifier.h"

#include <array>
#include <set>

namespace accltl::datalog {

/// A rule is applied one literal of its body at a time. This is the point before one literal, or at the rule's end.
struct RulePoint {
    Number rule = 0;
    Number literal = 0;
    /// The variables that the rest of the rule still uses or, at its end, the tuple of its head.
    Tuple visible;
};

/// Works out the summary of a part of a derivation from the summaries of its own parts.
class Combiner {
public:
    struct Outcome {
        Summary summary;
        /// The values chosen for the rule's variables and globals of finite sorts as they became hidden.
        std::vector<Equality> choices;
    };

    Combiner(const Program& program, Pieces& pieces, Budget& budget);

    /// The summaries at the first point of a rule.
    std::vector<Outcome> start(const RulePoint& point);
    /// The summaries at `to`, from one at the point before it and one for the literal between them.
    std::vector<Outcome> advance(const RulePoint& from, const Summary& soFar, const Summary& child,
                                 const RulePoint& to);

    /// The patterns that have ruled out some derivation.
    const std::set<Number>& blockers() const { return blockers_; }

private:
    /// Pieces, and the symbol of the rule that each of their variables stands for.
    struct Source {
        std::span<const Number> pieces;
        Tuple names;

        Symbol inRule(Symbol symbol) const { return symbol.isVariable() ? names[symbol.index()] : symbol; }
    };

    std::vector<Number> piecesOfFacts(const Rule& rule);
    std::vector<Outcome> conclude(const RulePoint& point);
    void chooseFiniteValues(const Rule& rule);
    std::optional<Symbol> openFiniteSymbol(const Rule& rule) const;
    const std::vector<Number>& domainOf(Symbol symbol, const Rule& rule) const;
    Symbol seenFromOutside(Symbol symbol) const;
    void summarise();

    const Program& program_;
    Pieces& pieces_;
    Budget& budget_;
    Cover cover_;
    Unifier unifier_;
    std::set<Number> blockers_;

    /// The state of one combination.
    std::array<Source, 2> sources_;
    Number firstHiddenGlobal_ = none;
    /// For each variable of the rule, its number in the head, or `none`.
    std::vector<Number> headNumbers_;
    Tuple head_;
    std::vector<Equality> choices_;
    std::vector<Outcome> outcomes_;
};

} // namespace accltl::datalog
