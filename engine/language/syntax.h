#pragma once

#include "language/reader.h"

#include <deque>
#include <span>
#include <unordered_set>
#include <variant>

/// A file as it was written, before any name is looked up.
namespace accltl::language {

struct Name {
    std::string_view text;
    Span place;
};

struct TermSyntax {
    enum class Kind : std::uint8_t { variable, wildcard, literal };

    Kind kind = Kind::wildcard;
    Name written;
    Literal literal;
    /// Has no text unless this is a named argument.
    Name column;
};

struct Node {
    /// A quantifier has a node on each side of its body.
    enum class Kind : std::uint8_t { atom, equality, inequality, connective, quantifier, endOfQuantifier };

    Kind kind = Kind::atom;
    Operator op = Operator::conjunction;
    /// How many operands a connective has, or how many terms any other node has.
    std::uint32_t count = 0;
    std::uint32_t firstTerm = 0;
    /// The name of an atom, or the sign of any other node.
    Name name;
    Span place;

    // What an atom's name turns out to mean.
    Atom::Kind moment = Atom::Kind::post;
    std::optional<SymbolId> subject;
};

/// In postfix order, so that every pass over it is a loop, however deeply it nests.
struct Expression {
    std::vector<Node> nodes;
    std::vector<TermSyntax> terms;

    std::span<const TermSyntax> termsOf(const Node& node) const {
        return std::span(terms).subspan(node.firstTerm, node.count);
    }
};

/// `R.a`, or `M.a`.
struct ColumnSyntax {
    Name owner;
    Name column;
};

struct TypeSyntax {
    std::optional<Name> notation;
};

struct EnumSyntax {
    std::vector<TermSyntax> values;
};

struct RelationSyntax {
    std::vector<Name> columns;
    std::vector<std::optional<Name>> types;
};

struct AccessSyntax {
    Mode mode = Mode::plain;
    Name relation;
    std::vector<Name> inputs;
};

struct KnownSyntax {
    Name owner;
    bool row = false;
    std::vector<TermSyntax> values;
};

struct QuerySyntax {
    std::vector<Name> head;
    Expression body;
};

struct FormulaSyntax {
    Expression body;
};

struct AutomatonSyntax {
    struct Transition {
        Name source;
        Name target;
        Expression guard;
    };

    std::vector<Name> initial;
    std::vector<Name> accepting;
    std::vector<Transition> transitions;
};

struct DisjointSyntax {
    std::vector<ColumnSyntax> columns;
};

struct FdSyntax {
    Name relation;
    std::vector<Name> left;
    /// Empty for a key.
    std::vector<Name> right;
};

struct OrderSyntax {
    Name first;
    Name later;
};

struct FlowSyntax {
    ColumnSyntax input;
    std::vector<ColumnSyntax> sources;
};

struct ConstraintSyntax {
    std::variant<Expression, DisjointSyntax, FdSyntax, OrderSyntax, FlowSyntax> rule;
};

struct DependencySyntax {
    Expression rule;
};

struct CheckSyntax {
    CheckKind kind = CheckKind::sat;
    /// Of `relevant`, one atom with the method's name.
    Expression formula;
    /// The automaton or the queries.
    std::vector<Name> subjects;
    bool grounded = false;
    std::vector<Name> without;
    std::optional<Verdict> expected;
};

struct Declaration {
    /// Absent for `known`, which declares no name.
    std::optional<SymbolKind> kind;
    Name name;
    Span place;
    /// Nothing after a syntax error. The name is still declared, so that its uses raise no further errors.
    std::variant<std::monostate, TypeSyntax, EnumSyntax, RelationSyntax, AccessSyntax, KnownSyntax, QuerySyntax,
                 FormulaSyntax, AutomatonSyntax, ConstraintSyntax, DependencySyntax, CheckSyntax>
        body;
    SymbolId symbol;
};

/// Names point into the text or, where they had to be respelt, into this.
using Respellings = std::deque<std::string>;

struct Syntax {
    std::deque<Declaration> declarations;
    /// The names in text that had to be skipped, which may well have declared them.
    std::unordered_set<std::string_view> skippedNames;
    Respellings respellings;

    /// Calls `visit(context, declaration, body)` for each declaration with such a body, in order.
    template <class Body, class SomeContext, class Visitor>
    void forEach(SomeContext& context, Visitor visit) {
        for (Declaration& declaration : declarations)
            if (Body* body = std::get_if<Body>(&declaration.body))
                visit(context, declaration, *body);
    }
};

} // namespace accltl::language
