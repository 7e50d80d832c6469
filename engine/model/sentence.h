#pragma once

#include "model/schema.h"

#include <string>
#include <vector>

namespace accltl {

/// A variable of one conjunctive query, a constant of the schema, or a parameter: one place of a query's answer,
/// which keeps its value along the whole path.
struct Term {
    enum class Kind : std::uint8_t { variable, constant, parameter };

    Kind kind = Kind::variable;
    std::uint32_t index = 0;

    static Term variable(std::size_t index) { return {Kind::variable, static_cast<std::uint32_t>(index)}; }
    static Term constant(ConstantId id) { return {Kind::constant, id.index}; }
    static Term parameter(std::size_t index) { return {Kind::parameter, static_cast<std::uint32_t>(index)}; }
    bool isVariable() const { return kind == Kind::variable; }
    bool isConstant() const { return kind == Kind::constant; }
    bool isParameter() const { return kind == Kind::parameter; }
    auto operator<=>(const Term&) const = default;
};

struct Argument {
    /// A column of the relation or, in a `bind` atom, a slot of the method's binding.
    std::uint32_t position = 0;
    Term term;
    auto operator<=>(const Argument&) const = default;
};

/// R_pre(…), R_post(…) or IsBind_M(…).
struct Atom {
    enum class Kind : std::uint8_t { pre, post, bind };

    Kind kind = Kind::post;
    /// The index of the relation or, in a `bind` atom, of the method.
    std::uint32_t subject = 0;
    /// In order of position. What is left out may be anything, so that a wide relation costs nothing.
    std::vector<Argument> arguments;

    RelationId relation() const { return RelationId(subject); }
    MethodId method() const { return MethodId(subject); }
    bool isBind() const { return kind == Kind::bind; }
    /// None if the atom leaves the position open.
    std::optional<Term> termAt(std::uint32_t position) const;
    auto operator<=>(const Atom&) const = default;
};

struct Comparison {
    Term left;
    Term right;
    auto operator<=>(const Comparison&) const = default;
};

/// The name is for people: it plays no part in comparisons.
struct Variable {
    TypeId type;
    std::string name;
    bool operator==(const Variable& other) const { return type == other.type; }
};

/// A conjunctive query (CQ), with every variable existential. With nothing in it, it is true.
struct Conjunction {
    std::vector<Variable> variables;
    std::vector<Atom> atoms;
    std::vector<Comparison> equalities;
    std::vector<Comparison> inequalities;

    bool trivial() const { return atoms.empty() && equalities.empty() && inequalities.empty(); }
    bool operator==(const Conjunction&) const = default;
};

/// A union of conjunctive queries, each of them normalised. With none, it is false.
struct Sentence {
    std::vector<Conjunction> alternatives;
    Span place;
    bool operator==(const Sentence&) const = default;
};

/// Calls `visit` with a reference to each term of a conjunction.
template <class SomeConjunction, class Visitor>
void forEachTerm(SomeConjunction& conjunction, Visitor visit) {
    for (auto& atom : conjunction.atoms)
        for (auto& argument : atom.arguments)
            visit(argument.term);
    for (auto* comparisons : {&conjunction.equalities, &conjunction.inequalities})
        for (auto& comparison : *comparisons) {
            visit(comparison.left);
            visit(comparison.right);
        }
}

/// The same query in normal form, or nothing if its comparisons contradict each other. In normal form:
/// - an equality has a parameter on its left and no variable on its right, the others having been substituted;
/// - no inequality compares two constants, and no atom stands twice;
/// - variables are numbered in order of appearance, and one that would appear only once is left out of its atom.
std::optional<Conjunction> normalised(Conjunction conjunction);

/// Both queries at once, with their variables kept apart. The result is not normalised.
Conjunction conjoined(Conjunction first, const Conjunction& second);

/// The sentence with all its relational atoms reading `pre`, or all reading `post`.
Sentence readAt(Sentence sentence, Atom::Kind moment);

/// The values that a sentence mentions, in order and each once.
std::vector<ConstantId> constantsOf(const Sentence& sentence);

std::size_t hashOf(const Conjunction& conjunction);

} // namespace accltl

template <>
struct std::hash<accltl::Conjunction> {
    std::size_t operator()(const accltl::Conjunction& conjunction) const { return accltl::hashOf(conjunction); }
};
