// No change to a relation's methods helps more than listing the whole relation. So the smallest sets of changes are
// sought among listings and known values alone. Then each listing gives way, where that still works, to something
// that asks less of the source: one input fewer, or a look-up by one column. Every trial decides the query again.

#include "design/suggestions.h"

#include "answer/entailment.h"
#include "answer/reachability.h"
#include "design/change.h"

#include <algorithm>
#include <set>

namespace accltl {
namespace {

using Changes = std::vector<Change>;

constexpr std::size_t mostSuggestions = 8;
constexpr std::size_t mostCombinations = 3;
constexpr std::size_t mostMilderChanges = 3;
/// Beyond this many sets of one size, the search settles for a set with no spare change.
constexpr double mostSetsOfOneSize = 400;
constexpr std::uint64_t effortPerTrial = 1'000'000;

/// The query's relations, and then those in which the dependencies can put rows on their account.
std::vector<RelationId> relationsInPlay(const Specification& specification, const Query& query) {
    Table<RelationId, std::vector<const Dependency*>> reading(specification.schema->relations.size());
    for (const Dependency& dependency : specification.dependencies)
        for (const Atom& atom : dependency.body)
            reading[atom.relation()].push_back(&dependency);
    std::set<RelationId> met;
    std::vector<RelationId> relations;
    const auto meet = [&](const std::vector<Atom>& atoms) {
        for (const Atom& atom : atoms)
            if (met.insert(atom.relation()).second)
                relations.push_back(atom.relation());
    };
    for (const Conjunction& alternative : query.body.alternatives)
        meet(alternative.atoms);
    for (std::size_t next = 0; next < relations.size();)
        for (const Dependency* dependency : reading[relations[next++]])
            meet(dependency->head);
    return relations;
}

/// Any other new value need not occur in the database, and so cannot help.
Changes valuesThatDependenciesBringIn(const Specification& specification, const Query& query) {
    const Schema& schema = *specification.schema;
    const std::vector<ConstantId> known = schema.knownWith(constantsOf(query.body));
    std::set<ConstantId> met(known.begin(), known.end());
    Changes changes;
    for (const Dependency& dependency : specification.dependencies) {
        const Conjunction head{.atoms = dependency.head, .equalities = dependency.equalities};
        forEachTerm(head, [&](Term term) {
            const ConstantId value(term.index);
            if (term.isConstant() && !schema.finite(schema.constants[value].type) && met.insert(value).second)
                changes.emplace_back(OneKnownValue{value, dependency.place});
        });
    }
    return changes;
}

/// The methods whose inputs the rest of the file may count on.
std::set<MethodId> methodsWithBindingsInUse(const Specification& specification) {
    std::set<MethodId> methods;
    for (const FormulaId formula : IdRange<FormulaId>(specification.formulas.size()))
        if (specification.formulas[formula].op == Operator::sentence)
            for (const Conjunction& alternative : specification.formulas.sentence(formula).alternatives)
                for (const Atom& atom : alternative.atoms)
                    if (atom.isBind())
                        methods.insert(atom.method());
    for (const Constraint& constraint : specification.constraints)
        if (const Flow* flow = std::get_if<Flow>(&constraint.rule))
            methods.insert(flow->method);
    return methods;
}

class Mender {
public:
    Mender(const Specification& specification, const Query& query, Budget& budget)
        : specification_(specification), schema_(*specification.schema), query_(query), budget_(budget),
          fixed_(methodsWithBindingsInUse(specification)),
          strongest_(valuesThatDependenciesBringIn(specification, query)) {
        for (const RelationId relation : relationsInPlay(specification, query))
            strongest_.emplace_back(OneMoreMethod{relation});
    }

    /// Adds each as soon as it is verified.
    void findMends(std::vector<Changes>& mends) {
        if (works({}))
            return;
        for (const Change& change : strongest_) {
            if (mends.size() >= mostSuggestions || !works({change}))
                continue;
            for (const Change& milder : milderChanges({change}, 0, mostMilderChanges))
                mends.push_back({milder});
            mends.push_back({change});
        }
        const auto count = static_cast<double>(strongest_.size());
        double sets = count * (count - 1) / 2;
        for (std::size_t size = 2; mends.empty() && sets >= 1 && sets <= mostSetsOfOneSize; ++size) {
            findCombinations(size, mends);
            sets = sets * (count - static_cast<double>(size)) / static_cast<double>(size + 1);
        }
        if (mends.empty() && works(strongest_))
            mends.push_back(mildest(withoutSpareChanges(strongest_)));
    }

private:
    /// A trial that is not decided counts as a failure.
    bool works(const Changes& changes) {
        const Schema schema = changed(schema_, changes);
        Budget trial(budget_, {.effort = effortPerTrial});
        try {
            return answering::isAnswerable(answering::questionOf(schema, specification_.dependencies, query_), trial);
        } catch (const Exhausted&) {
            if (budget_.reached())
                throw;
            return false;
        }
    }

    /// What can stand in for one listing of a set that works.
    Changes milderChanges(Changes changes, std::size_t index, std::size_t most) {
        const auto* listing = std::get_if<OneMoreMethod>(&changes[index]);
        if (!listing)
            return {};
        const RelationId relation = listing->relation;
        Changes candidates;
        for (const MethodId method : schema_.methods.ids())
            if (schema_.methods[method].relation == relation && !fixed_.contains(method))
                for (std::uint32_t slot = 0; slot < schema_.methods[method].inputs.size(); ++slot)
                    candidates.emplace_back(OneInputFewer{method, slot});
        for (std::uint32_t column = 0; column < schema_.relations[relation].columns.size(); ++column)
            if (!schema_.finite(schema_.typeOf({relation, column})))
                candidates.emplace_back(OneMoreMethod{relation, column});
        // Taking a method's only input away is a listing by another name, and breaks its callers too.
        std::stable_partition(candidates.begin(), candidates.end(), [&](const Change& change) {
            const auto* fewer = std::get_if<OneInputFewer>(&change);
            return !fewer || schema_.methods[fewer->method].inputs.size() > 1;
        });

        Changes milder;
        for (auto candidate = candidates.begin(); candidate != candidates.end() && milder.size() < most; ++candidate) {
            changes[index] = *candidate;
            if (works(changes))
                milder.push_back(*candidate);
        }
        return milder;
    }

    Changes mildest(Changes changes) {
        for (std::size_t index = changes.size(); index-- > 0;)
            if (const Changes milder = milderChanges(changes, index, 1); !milder.empty())
                changes[index] = milder.front();
        return changes;
    }

    void findCombinations(std::size_t size, std::vector<Changes>& mends) {
        std::vector<bool> chosen(strongest_.size());
        std::fill_n(chosen.begin(), size, true);
        do {
            Changes changes;
            for (std::size_t i = 0; i < chosen.size(); ++i)
                if (chosen[i])
                    changes.push_back(strongest_[i]);
            if (works(changes))
                mends.push_back(mildest(std::move(changes)));
        } while (mends.size() < mostCombinations && std::prev_permutation(chosen.begin(), chosen.end()));
    }

    Changes withoutSpareChanges(Changes changes) {
        for (auto index = std::ssize(changes) - 1; index >= 0; --index) {
            Changes fewer = changes;
            fewer.erase(fewer.begin() + index);
            if (works(fewer))
                changes = std::move(fewer);
        }
        return changes;
    }

    const Specification& specification_;
    const Schema& schema_;
    const Query& query_;
    Budget& budget_;
    std::set<MethodId> fixed_;
    /// The known values, and then a listing of each relation, the nearest to the query first.
    Changes strongest_;
};

} // namespace

std::vector<Suggestion> suggestChanges(const Specification& specification, const Query& query, Budget& budget) {
    std::vector<Changes> mends;
    try {
        Mender(specification, query, budget).findMends(mends);
    } catch (const Exhausted&) {
        // Those found so far were verified.
    }
    mends.resize(std::min(mends.size(), mostSuggestions));
    std::vector<Suggestion> suggestions;
    suggestions.reserve(mends.size());
    for (const Changes& changes : mends)
        suggestions.push_back(suggestionOf(specification, changes));
    return suggestions;
}

} // namespace accltl
