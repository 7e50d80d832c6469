#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace accltl::datalog {

using Number = std::uint32_t;
constexpr Number none = std::numeric_limits<Number>::max();

/// A constant; a global, which has one value throughout a derivation; a variable of one rule or pattern; or a value
/// that is hidden inside a derivation. Of two equal symbols, the smaller stands for both.
class Symbol {
public:
    enum class Kind : std::uint8_t { constant, global, variable, hidden };

    constexpr Symbol() = default;
    static constexpr Symbol constant(std::size_t index) { return {Kind::constant, index}; }
    static constexpr Symbol global(std::size_t index) { return {Kind::global, index}; }
    static constexpr Symbol variable(std::size_t index) { return {Kind::variable, index}; }
    static constexpr Symbol hidden(std::size_t index) { return {Kind::hidden, index}; }

    Kind kind() const { return static_cast<Kind>(bits_ >> indexBits); }
    Number index() const { return bits_ & ((1U << indexBits) - 1); }
    Number bits() const { return bits_; }
    bool isConstant() const { return kind() == Kind::constant; }
    bool isGlobal() const { return kind() == Kind::global; }
    bool isVariable() const { return kind() == Kind::variable; }
    bool isHidden() const { return kind() == Kind::hidden; }
    auto operator<=>(const Symbol&) const = default;

private:
    static constexpr Number indexBits = 30;
    constexpr Symbol(Kind kind, std::size_t index)
        : bits_((static_cast<Number>(kind) << indexBits) | static_cast<Number>(index)) {}

    Number bits_ = 0;
};

using Tuple = std::vector<Symbol>;

struct Equality {
    Symbol left;
    Symbol right;
    auto operator<=>(const Equality&) const = default;
};

/// An atom over a derived predicate.
struct Literal {
    Number predicate = 0;
    Tuple tuple;
};

/// An atom over a stored relation, with a tag that patterns can ask about.
struct Fact {
    Number relation = 0;
    Number tag = 0;
    Tuple tuple;
};

struct Rule {
    Literal head;
    std::vector<Literal> body;
    /// The stored atoms of the rule: what a database must hold for it to apply.
    std::vector<Fact> facts;
    std::vector<Equality> equalities;
    /// The rule is not tried until something has been derived for this predicate.
    Number precondition = none;
    /// The sort of each variable.
    std::vector<Number> sorts;
    /// No part of a derivation outside this rule mentions the globals from this one on.
    Number firstHiddenGlobal = none;
    /// Its share of a derivation's size.
    Number weight = 0;

    Symbol addVariable(Number sort) {
        sorts.push_back(sort);
        return Symbol::variable(sorts.size() - 1);
    }
};

/// A conjunctive query over the stored relations.
struct Pattern {
    struct Cell {
        Number position = 0;
        Symbol symbol;
    };
    struct Atom {
        Number relation = 0;
        std::vector<Cell> cells;
        Number earliest = 0;
        Number latest = none;
    };

    std::vector<Atom> atoms;
    Number variableCount = 0;
    /// Left out of the fixpoint until some derivation matches it.
    bool dormant = false;
};

struct Program {
    /// The first rule is the only one for the goal. It hides every global, and every derivation has its facts.
    std::vector<Rule> rules;
    Number predicateCount = 0;
    Number constantCount = 0;
    std::vector<Number> globalSorts;
    /// For each sort, its constants if it is finite.
    std::vector<std::vector<Number>> domains;
    std::vector<Pattern> patterns;
};

} // namespace accltl::datalog
