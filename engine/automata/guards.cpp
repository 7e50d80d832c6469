#include "automata/guards.h"

#include "support/sorted.h"

namespace accltl {

bool Condition::implies(const Condition& other) const {
    return std::ranges::includes(demands, other.demands) && std::ranges::includes(other.methods, methods);
}

Guards::Guards(const Problem& problem, Budget& budget) : problem_(problem), budget_(budget), lease_(budget) {
    for (const Disjointness& disjointness : problem.disjointness)
        for (const Conjunction& clash : clashesOf(*problem.schema, disjointness, budget))
            clashes_.push_back(conjunctions_.intern(clash));
    sortUnique(clashes_);
}

GuardId Guards::intern(const Condition& condition) {
    if (const auto entry = ids_.find(condition); entry != ids_.end())
        return entry->second;
    guards_.push_back(guardOf(condition));
    const std::size_t atoms = guards_.back().positive ? guards_.back().positive->atoms.size() : 0;
    lease_.grow(2 * (sizeof(Guard) + condition.methods.size() * sizeof(MethodId)) +
                3 * condition.demands.size() * sizeof(Demand) + 5 * atoms * sizeof(Atom));
    return ids_.emplace(condition, guards_.size() - 1).first->second;
}

Guard Guards::guardOf(const Condition& condition) {
    budget_.poll(2 + 2 * condition.demands.size());
    Guard guard{condition};
    Conjunction positive;
    Atom inputs{Atom::Kind::bind};
    for (const Demand& demand : condition.demands) {
        const ConjunctionId query(demand.subject);
        if (demand.kind == Demand::Kind::input) {
            inputs.subject = demand.subject;
            inputs.arguments.push_back({demand.slot, Term::constant(ConstantId(demand.value))});
        } else if (!demand.negated()) {
            positive = conjoined(std::move(positive), conjunctions_[query]);
        } else if (conjunctions_[query].inequalities.empty()) {
            guard.negatives.push_back(query);
            // A query that tests the binding can be true at one step and false at the next.
            if (!hasBind(conjunctions_[query]))
                guard.downfalls.push_back(downfallOf(query));
        }
    }
    sortUnique(guard.downfalls);
    if (!inputs.arguments.empty())
        positive.atoms.insert(positive.atoms.begin(), std::move(inputs));
    guard.positive = chased(std::move(positive), problem_.dependencies, budget_);
    return guard;
}

ConjunctionId Guards::downfallOf(ConjunctionId negative) {
    const auto [entry, added] = downfalls_.try_emplace(negative);
    if (added) {
        const Sentence after = readAt({{conjunctions_[negative]}}, Atom::Kind::post);
        entry->second = conjunctions_.intern(*normalised(after.alternatives.front()));
    }
    return entry->second;
}

std::vector<GuardId> Guards::weakest(std::vector<GuardId> guards) const {
    sortUnique(guards);
    std::vector<GuardId> kept;
    for (const GuardId id : guards) {
        budget_.poll(1 + guards.size() / 32);
        const Guard& guard = (*this)[id];
        if (std::ranges::none_of(guards, [&](GuardId other) {
                return other != id && (*this)[other].role == guard.role && guard.implies((*this)[other]);
            }))
            kept.push_back(id);
    }
    return kept;
}

} // namespace accltl
