#pragma once

#include "model/formula.h"
#include "support/budget.h"

#include <map>
#include <optional>

namespace accltl::branching {

using NodeId = Id<struct Node>;

/// A step that is given, as a successor which an AX has to survive. Its terms are constants and, as parameters, names.
struct Challenge {
    MethodId method;
    std::vector<Term> binding;
    std::vector<std::vector<Term>> response;
    /// Those of its constants that stand for values not seen before.
    std::vector<ConstantId> fresh;
};

struct Node {
    std::optional<NodeId> parent;
    /// The EX of the parent that this step is for, or the AX that it challenges.
    FormulaId cause;
    /// Absent if the step is free to be chosen.
    std::optional<Challenge> challenge;
    std::vector<NodeId> children;
    /// The formulas whose truth at this step matters, operands first. A sentence is here only where it is not negated.
    std::vector<FormulaId> obligations;
    /// Those sentences with names for the values that match them, if there is an AX that could ask for these.
    std::map<FormulaId, Sentence> named;
};

/// Stands for one value of the match of a sentence at one step. Its alternatives share their names.
struct Name {
    TypeId type;
    NodeId node;
    FormulaId sentence;
};

/// The finite part of a tree that a formula in negation normal form is tested on: a free step for each EX, and the
/// challenges met so far. An AX applies to the free steps beside it and to its own challenges. A node comes after its
/// parent, and nodes and names are never removed.
class Sketch {
public:
    static constexpr NodeId root{0};

    Sketch(Schema schema, const Formulas& formulas, FormulaId formula, Budget& budget);

    /// The schema given, with the fresh constants added.
    const Schema& schema() const { return schema_; }
    const Formulas& formulas() const { return formulas_; }
    FormulaId formula() const { return formula_; }
    const Table<NodeId, Node>& nodes() const { return nodes_; }
    const std::vector<Name>& names() const { return names_; }

    /// The children that an EX or AX of a node speaks of.
    std::vector<NodeId> successors(NodeId node, FormulaId modal) const;
    /// From the root down to the node.
    std::vector<NodeId> branch(NodeId node) const;

    ConstantId addFreshConstant(TypeId type);
    void addChallenge(NodeId node, FormulaId every, Challenge challenge);

private:
    NodeId addNode(Node node);
    void unfoldFrom(NodeId first);
    void unfold(NodeId id);
    Sentence withNames(NodeId node, FormulaId sentence);

    Schema schema_;
    const Formulas& formulas_;
    FormulaId formula_;
    Budget& budget_;
    Lease lease_;
    bool hasEvery_;
    Table<NodeId, Node> nodes_;
    std::vector<Name> names_;
};

} // namespace accltl::branching
