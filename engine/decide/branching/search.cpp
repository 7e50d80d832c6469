// Branching time is undecidable (Theorem 5.3), so trees are sought by refinement. The formula is first tested on a
// sketch, where an AX binds only a few successors; if even that cannot be filled in, there is no tree. Otherwise each
// AX of the filled sketch is proved, by showing that its opposite is not possible from that node's instance, which is
// a question of the same kind and of less depth. A successor that refutes an AX joins the sketch as a challenge. Its
// values are replaced by the names of the matches that they came from, so it refutes all that are wrong in this way.

#include "decide/branching/search.h"

#include "decide/branching/flattening.h"
#include "decide/branching/grounded.h"
#include "grounding/search.h"
#include "model/normal_form.h"
#include "replay/naming.h"
#include "replay/replay.h"
#include "replay/tidy.h"
#include "replay/truth.h"
#include "support/sorted.h"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace accltl::branching {
namespace {

/// Each alternation of EX and AX takes some kilobytes of stack.
constexpr std::size_t mostAlternations = 200;

struct Context {
    Formulas& formulas;
    Budget& budget;
    SearchLog& log;
    std::size_t alternations = 0;
};

std::optional<Tree> treeOf(const Schema& schema, FormulaId formula, const Context& context);

/// The schema with the rows of the path as part of its initial instance.
Schema after(Schema schema, const Path& path) {
    for (const Step& step : path)
        for (const Row& row : step.response) {
            Fact& fact = schema.facts.emplace_back(Fact{schema.methods[step.method].relation});
            for (const Value& value : row)
                fact.row.push_back(schema.constants.intern(value));
        }
    sortUnique(schema.facts);
    return schema;
}

/// A filled sketch, to be proved or refuted.
class Candidate {
public:
    Candidate(const Schema& schema, Sketch& sketch, const Flattening& flattening, Path path, const Context& context)
        : schema_(schema), sketch_(sketch), flattening_(flattening), path_(std::move(path)), context_(context) {
        const Problem& problem = flattening.problem();
        std::vector<FormulaId> roots{problem.formula};
        for (std::size_t name = 0; name < sketch.names().size(); ++name)
            roots.push_back(flattening.matched(name));
        truths_ =
            truthsOf(*problem.schema, problem.formulas, roots, path_, Flattening::valuesOfNames(path_), context.budget);
    }

    /// If there is no tree, the sketch has got one more challenge.
    std::optional<Tree> prove() {
        const std::optional<std::vector<NodeId>> nodes = prove({Sketch::root, sketch_.formula()});
        if (!nodes)
            return std::nullopt;
        Tree tree;
        for (const NodeId node : *nodes) {
            Tree::Node& added = tree.nodes.emplace_back(Tree::Node{flattening_.stepOf(path_, node)});
            if (const std::optional<NodeId> parent = sketch_.nodes()[node].parent)
                added.parent = static_cast<std::size_t>(std::ranges::lower_bound(*nodes, *parent) - nodes->begin());
        }
        return tree;
    }

private:
    using Claim = std::pair<NodeId, FormulaId>;

    /// Follows the choices of the filled sketch, and returns the nodes that they rest on.
    std::optional<std::vector<NodeId>> prove(Claim start) {
        std::vector<NodeId> nodes;
        std::set<Claim> seen;
        for (std::vector<Claim> pending{start}; !pending.empty();) {
            const Claim claim = pending.back();
            pending.pop_back();
            context_.budget.poll();
            if (!seen.insert(claim).second)
                continue;
            nodes.push_back(claim.first);
            if (!reduce(claim.first, claim.second, pending))
                return std::nullopt;
        }
        sortUnique(nodes);
        return nodes;
    }

    bool reduce(NodeId node, FormulaId id, std::vector<Claim>& pending) {
        const Formula formula = context_.formulas[id];
        const auto isMet = [&](FormulaId part) { return truths_.at(flattening_.met(node, part), 0); };
        if (formula.op == Operator::everyNext)
            return proveEvery(node, id);
        if (formula.op == Operator::someNext) {
            pending.emplace_back(sketch_.successors(node, id).front(), formula.operands.front());
        } else if (formula.op == Operator::conjunction) {
            for (const FormulaId operand : formula.operands)
                pending.emplace_back(node, operand);
        } else if (formula.op == Operator::disjunction) {
            pending.emplace_back(node, *std::ranges::find_if(formula.operands, isMet));
        } else if (const Path path = pathTo(node);
                   !truthsOf(schema_, context_.formulas, {id}, path, {}, context_.budget).at(id, path.size() - 1)) {
            throw std::logic_error("a tree that was found does not replay");
        }
        return true;
    }

    bool proveEvery(NodeId node, FormulaId every) {
        const FormulaId body = context_.formulas[every].operands.front();
        const FormulaId opposite = negationNormalForm(context_.formulas, {context_.formulas.negation(body)}).front();
        const Schema reached = after(schema_, pathTo(node));
        const std::optional<Tree> counterexample =
            treeOf(reached, opposite, {context_.formulas, context_.budget, context_.log, context_.alternations + 1});
        if (!counterexample)
            return true;
        // The sketch may have this successor already, and be too weak further down.
        const std::vector<NodeId> successors = sketch_.successors(node, every);
        if (std::ranges::all_of(successors, [&](NodeId next) { return prove({next, body}).has_value(); }))
            sketch_.addChallenge(node, every, challengeOf(counterexample->nodes.front().step, node, reached));
        return false;
    }

    Challenge challengeOf(const Step& step, NodeId node, const Schema& reached) {
        Challenge challenge{step.method};
        std::unordered_map<Value, Term> terms;
        const auto termsOf = [&](const Row& row) {
            std::vector<Term> result;
            for (const Value& value : row) {
                const auto [entry, added] = terms.try_emplace(value);
                if (added) {
                    const std::optional<Term> old = reached.constants.find(value) ? termOf(value, node) : std::nullopt;
                    entry->second =
                        old ? *old : Term::constant(challenge.fresh.emplace_back(sketch_.addFreshConstant(value.type)));
                }
                result.push_back(entry->second);
            }
            return result;
        };
        challenge.binding = termsOf(step.binding);
        std::ranges::transform(step.response, std::back_inserter(challenge.response), termsOf);
        return challenge;
    }

    /// A name says more than a constant, since it stands for whichever value the next candidate has there.
    std::optional<Term> termOf(const Value& value, NodeId node) const {
        const std::vector<NodeId> branch = sketch_.branch(node);
        for (const bool onBranch : {true, false})
            for (std::size_t name = 0; name < sketch_.names().size(); ++name)
                if (Flattening::valuesOfNames(path_)[name] == value && truths_.at(flattening_.matched(name), 0) &&
                    std::ranges::binary_search(branch, sketch_.names()[name].node) == onBranch)
                    return Term::parameter(name);
        const std::optional<ConstantId> constant = sketch_.schema().constants.find(value);
        return constant ? std::optional(Term::constant(*constant)) : std::nullopt;
    }

    Path pathTo(NodeId node) const {
        Path path;
        for (const NodeId above : sketch_.branch(node))
            path.push_back(flattening_.stepOf(path_, above));
        return path;
    }

    const Schema& schema_;
    Sketch& sketch_;
    const Flattening& flattening_;
    Path path_;
    const Context& context_;
    Truths truths_;
};

std::optional<Path> tidyPathOf(const Problem& problem, const Context& context) {
    Grounded grounded = searchByGrounding(problem, 1, context.budget);
    if (grounded.outcome == Grounded::Outcome::noPath)
        return std::nullopt;
    if (replay(problem, grounded.path, context.budget).fault)
        throw std::logic_error("a filled sketch does not replay");
    return tidied(problem, std::move(grounded.path), context.budget);
}

std::optional<Tree> treeOf(const Schema& schema, FormulaId formula, const Context& context) {
    if (context.alternations > mostAlternations)
        throw Exhausted(Limit::memory);
    Sketch sketch(schema, context.formulas, formula, context.budget);
    for (std::vector<std::size_t> namesByRound;; context.log.treesRuledOut += context.alternations == 0 ? 1 : 0) {
        const Flattening flattening(sketch, context.budget);
        namesByRound.push_back(sketch.names().size());
        // If each challenge were met with new values, these would invite new challenges for ever.
        const std::size_t oldNames = namesByRound[(namesByRound.size() - 1) / 2];
        std::optional<Path> path;
        if (oldNames < sketch.names().size())
            path = tidyPathOf(flattening.reusing(oldNames), context);
        if (!path)
            path = tidyPathOf(flattening.problem(), context);
        if (!path)
            return std::nullopt;
        if (std::optional<Tree> tree = Candidate(schema, sketch, flattening, std::move(*path), context).prove())
            return tree;
    }
}

} // namespace
} // namespace accltl::branching

namespace accltl {

std::optional<Tree> findTree(const Specification& specification, const Check& check, Budget& budget, SearchLog& log) {
    const PhaseTimer timer(log, Message::tr("Building and proving the tree"));
    const Schema& schema = *specification.schema;
    Formulas formulas;
    FormulaId formula = formulas.adopt(specification.formulas, {check.formula}).front();
    if (check.grounded)
        formula = branching::overGroundedSteps(schema, formulas, formula, budget);
    formula = negationNormalForm(formulas, {formula}).front();
    std::optional<Tree> tree = branching::treeOf(schema, formula, {formulas, budget, log});
    if (tree) {
        Renamer renamer(schema);
        for (Tree::Node& node : tree->nodes)
            renamer.rename(node.step);
    }
    return tree;
}

} // namespace accltl
