#include "decide/branching/sketch.h"

#include "model/inventor.h"

#include <algorithm>
#include <set>

namespace accltl::branching {
namespace {

/// With what the path problem later makes of it.
constexpr std::size_t bytesPerObligation = 512;

} // namespace

Sketch::Sketch(Schema schema, const Formulas& formulas, FormulaId formula, Budget& budget)
    : schema_(std::move(schema)), formulas_(formulas), formula_(formula), budget_(budget), lease_(budget),
      hasEvery_(std::ranges::any_of(formulas.below({formula}),
                                    [&](FormulaId id) { return formulas[id].op == Operator::everyNext; })) {
    unfoldFrom(addNode({}));
}

std::vector<NodeId> Sketch::successors(NodeId node, FormulaId modal) const {
    std::vector<NodeId> found;
    for (const NodeId child : nodes_[node].children)
        if (nodes_[child].cause == modal || (formulas_[modal].op == Operator::everyNext && !nodes_[child].challenge))
            found.push_back(child);
    return found;
}

std::vector<NodeId> Sketch::branch(NodeId node) const {
    std::vector<NodeId> found;
    for (std::optional<NodeId> next = node; next; next = nodes_[*next].parent)
        found.push_back(*next);
    std::ranges::reverse(found);
    return found;
}

ConstantId Sketch::addFreshConstant(TypeId type) {
    return schema_.constants.intern(Inventor(schema_).invent(type));
}

void Sketch::addChallenge(NodeId node, FormulaId every, Challenge challenge) {
    unfoldFrom(addNode({node, every, std::move(challenge)}));
}

NodeId Sketch::addNode(Node node) {
    const NodeId id = nodes_.add(std::move(node));
    if (const std::optional<NodeId> parent = nodes_[id].parent)
        nodes_[*parent].children.push_back(id);
    return id;
}

void Sketch::unfoldFrom(NodeId first) {
    for (NodeId id = first; id.index < nodes_.size(); ++id.index)
        unfold(id);
}

void Sketch::unfold(NodeId id) {
    std::vector<FormulaId> pending;
    if (const Node& node = nodes_[id]; !node.parent)
        pending.push_back(formula_);
    else
        for (const FormulaId above : nodes_[*node.parent].obligations)
            if (above == node.cause || (formulas_[above].op == Operator::everyNext && !node.challenge))
                pending.push_back(formulas_[above].operands.front());
    std::set<FormulaId> reached;
    while (!pending.empty()) {
        const FormulaId next = pending.back();
        pending.pop_back();
        budget_.poll();
        if (!reached.insert(next).second)
            continue;
        lease_.grow(bytesPerObligation);
        const Formula& formula = formulas_[next];
        if (formula.op == Operator::conjunction || formula.op == Operator::disjunction)
            pending.insert(pending.end(), formula.operands.begin(), formula.operands.end());
    }
    nodes_[id].obligations.assign(reached.begin(), reached.end());
    for (const FormulaId obligation : reached) {
        if (formulas_[obligation].op == Operator::someNext)
            addNode({id, obligation});
        else if (formulas_[obligation].op == Operator::sentence && hasEvery_)
            nodes_[id].named[obligation] = withNames(id, obligation);
    }
}

Sentence Sketch::withNames(NodeId node, FormulaId sentence) {
    Sentence named = formulas_.sentence(sentence);
    std::map<TypeId, std::vector<Term>> shared;
    for (Conjunction& conjunction : named.alternatives) {
        std::map<TypeId, std::size_t> used;
        const auto name = [&](TypeId type) {
            budget_.poll();
            if (used[type] == shared[type].size()) {
                shared[type].push_back(Term::parameter(names_.size()));
                names_.push_back({type, node, sentence});
            }
            return shared[type][used[type]++];
        };
        std::vector<Term> terms;
        for (const Variable& variable : conjunction.variables)
            terms.push_back(schema_.finite(variable.type) ? Term::variable(terms.size()) : name(variable.type));
        forEachTerm(conjunction, [&](Term& term) { term = term.isVariable() ? terms[term.index] : term; });
        // A column that is left out holds a value too.
        for (Atom& atom : conjunction.atoms) {
            const std::size_t width = atom.isBind() ? 0 : schema_.relations[atom.relation()].columns.size();
            for (std::uint32_t position = 0; position < width; ++position) {
                const TypeId type = schema_.typeOf({atom.relation(), position});
                if (!schema_.finite(type) && std::ranges::count(atom.arguments, position, &Argument::position) == 0)
                    atom.arguments.push_back({position, name(type)});
            }
        }
    }
    return named;
}

} // namespace accltl::branching
