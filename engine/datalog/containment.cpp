// The pieces of a long or cyclic pattern can be very many, and most patterns never get in a derivation's way. So the
// fixpoint runs without the dormant ones, its result is tested against them directly, and only those that match wake.
#include "datalog/containment.h"

#include "datalog/database.h"

#include <algorithm>
#include <unordered_set>

namespace accltl::datalog {
namespace {

/// From this size on, a tree is unfolded with sharing first.
constexpr std::uint64_t sizeOfLargeTree = 200;

std::vector<Database::Goal> goalsOf(const Pattern& pattern, const Instance& instance) {
    std::vector<Database::Goal> goals;
    for (const Pattern::Atom& atom : pattern.atoms) {
        goals.push_back({atom.relation, {}, atom.earliest, atom.latest});
        for (const auto [position, symbol] : atom.cells) {
            const Symbol value = symbol.isGlobal() ? instance.globals[symbol.index()] : symbol;
            goals.back().cells.push_back({position, value.isVariable(), value.index()});
        }
    }
    return goals;
}

/// The patterns that match. Without sharing, the fixpoint has already ruled out those that are awake.
std::vector<Pattern*> matchedPatterns(Program& program, const Instance& instance, Sharing sharing, Budget& budget) {
    std::vector<Pattern*> patterns;
    std::unordered_set<Number> relations;
    for (Pattern& pattern : program.patterns) {
        if (!pattern.dormant && sharing == Sharing::off)
            continue;
        patterns.push_back(&pattern);
        for (const Pattern::Atom& atom : pattern.atoms)
            relations.insert(atom.relation);
    }
    Database database;
    std::vector<Number> row;
    for (const Fact& fact : instance.facts) {
        if (!relations.contains(fact.relation))
            continue;
        budget.poll();
        row.resize(fact.tuple.size());
        std::ranges::transform(fact.tuple, row.begin(), &Symbol::index);
        database.add(fact.relation, row, fact.tag);
    }
    std::erase_if(patterns, [&](const Pattern* pattern) {
        return !database.matches(goalsOf(*pattern, instance), std::vector(pattern->variableCount, Database::unbound),
                                 budget);
    });
    return patterns;
}

} // namespace

Containment decideContainment(Program& program, Budget& budget) {
    Pieces pieces(program.patterns, budget);
    while (true) {
        Fixpoint fixpoint = deriveGoal(program, pieces, budget);
        if (!fixpoint.derivation)
            return {std::nullopt, std::move(fixpoint.blockers)};
        for (const Sharing sharing : {Sharing::on, Sharing::off}) {
            if (sharing == Sharing::on && fixpoint.derivation->size < sizeOfLargeTree)
                continue;
            Instance instance = unfold(program, *fixpoint.derivation, sharing, budget);
            const std::vector<Pattern*> matched = matchedPatterns(program, instance, sharing, budget);
            if (matched.empty())
                return {std::move(instance), std::move(fixpoint.blockers)};
            if (sharing == Sharing::off)
                for (Pattern* pattern : matched)
                    pattern->dormant = false;
        }
    }
}

} // namespace accltl::datalog
