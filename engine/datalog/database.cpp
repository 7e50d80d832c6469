#include "datalog/database.h"

#include "support/disjoint_sets.h"
#include "support/hash.h"

#include <algorithm>

namespace accltl {
namespace {

constexpr Database::Number anyPosition = Database::unbound;

std::uint64_t indexKey(Database::Number predicate, Database::Number position, Database::Number value) {
    return mixHash(mixHash(1, (std::uint64_t{predicate} << 32U) | position), value);
}

} // namespace

/// Backtracks, always on the goal with the fewest candidates. Its stack is its own: a query may have any length.
class Database::Search {
public:
    Search(const Database& database, std::span<const Goal> goals, std::vector<Number>& assignment, Budget& budget)
        : database_(database), goals_(goals), assignment_(assignment), budget_(budget),
          matched_(goals.size(), unbound) {}

    bool run(const Visitor& visit) {
        do {
            if (choices_.size() < goals_.size())
                choices_.push_back(narrowestGoal());
            else if (visit(matched_))
                return true;
            while (!choices_.empty() && !advance(choices_.back()))
                choices_.pop_back();
        } while (!choices_.empty());
        return false;
    }

private:
    struct Choice {
        std::size_t goal;
        std::span<const Number> untried;
        std::size_t trailSize;
    };

    Number valueOf(const Cell& cell) const { return cell.isVariable ? assignment_[cell.number] : cell.number; }

    std::span<const Number> candidatesOf(const Goal& goal) const {
        std::span<const Number> fewest = database_.candidates(goal.predicate, anyPosition, 0);
        for (const Cell& cell : goal.cells) {
            if (fewest.size() <= 1 || valueOf(cell) == unbound)
                continue;
            const std::span<const Number> facts = database_.candidates(goal.predicate, cell.position, valueOf(cell));
            if (facts.size() < fewest.size())
                fewest = facts;
        }
        return fewest;
    }

    Choice narrowestGoal() {
        std::optional<Choice> best;
        for (std::size_t goal = 0; goal < goals_.size() && !(best && best->untried.size() <= 1); ++goal) {
            if (matched_[goal] != unbound)
                continue;
            budget_.poll();
            const std::span<const Number> facts = candidatesOf(goals_[goal]);
            if (!best || facts.size() < best->untried.size())
                best = Choice{goal, facts, trail_.size()};
        }
        return *best;
    }

    bool advance(Choice& choice) {
        while (true) {
            for (; trail_.size() > choice.trailSize; trail_.pop_back())
                assignment_[trail_.back()] = unbound;
            matched_[choice.goal] = unbound;
            if (choice.untried.empty())
                return false;
            budget_.poll();
            matched_[choice.goal] = choice.untried.front();
            choice.untried = choice.untried.subspan(1);
            if (bind(goals_[choice.goal], matched_[choice.goal]))
                return true;
        }
    }

    bool bind(const Goal& goal, Number fact) {
        const Entry& entry = database_.facts_[fact];
        if (entry.predicate != goal.predicate || entry.tag < goal.earliest || entry.tag > goal.latest)
            return false;
        return std::ranges::all_of(goal.cells, [&](const Cell& cell) {
            const Number value = database_.values_[entry.start + cell.position];
            if (valueOf(cell) == unbound) {
                assignment_[cell.number] = value;
                trail_.push_back(cell.number);
            }
            return valueOf(cell) == value;
        });
    }

    const Database& database_;
    std::span<const Goal> goals_;
    std::vector<Number>& assignment_;
    Budget& budget_;
    std::vector<Number> matched_;
    std::vector<Choice> choices_;
    std::vector<Number> trail_;
};

Database::Number Database::add(Number predicate, std::span<const Number> row, Number tag) {
    const auto fact = static_cast<Number>(facts_.size());
    facts_.push_back({predicate, tag, static_cast<Number>(values_.size()), static_cast<Number>(row.size())});
    values_.insert(values_.end(), row.begin(), row.end());
    index_[indexKey(predicate, anyPosition, 0)].push_back(fact);
    for (Number position = 0; position < row.size(); ++position)
        index_[indexKey(predicate, position, row[position])].push_back(fact);
    return fact;
}

void Database::truncate(std::size_t count) {
    for (; facts_.size() > count; facts_.pop_back()) {
        const Entry& last = facts_.back();
        index_[indexKey(last.predicate, anyPosition, 0)].pop_back();
        for (Number position = 0; position < last.width; ++position)
            index_[indexKey(last.predicate, position, values_[last.start + position])].pop_back();
        values_.resize(last.start);
    }
}

std::span<const Database::Number> Database::candidates(Number predicate, Number position, Number value) const {
    const auto entry = index_.find(indexKey(predicate, position, value));
    if (entry == index_.end())
        return {};
    return entry->second;
}

bool Database::forEachMatch(std::span<const Goal> goals, std::vector<Number>& assignment, Budget& budget,
                            const Visitor& visit) const {
    return Search(*this, goals, assignment, budget).run(visit);
}

bool Database::matches(std::span<const Goal> goals, std::vector<Number> assignment, Budget& budget) const {
    if (std::ranges::any_of(goals,
                            [&](const Goal& goal) { return candidates(goal.predicate, anyPosition, 0).empty(); }))
        return false;

    DisjointSets linked;
    std::vector<std::size_t> firstUse(assignment.size(), goals.size());
    for (std::size_t goal = 0; goal < goals.size(); ++goal)
        for (const Cell& cell : goals[goal].cells)
            if (cell.isVariable && assignment[cell.number] == unbound) {
                firstUse[cell.number] = std::min(firstUse[cell.number], goal);
                linked.merge(firstUse[cell.number], goal);
            }

    std::vector<std::vector<Goal>> groups(goals.size());
    for (std::size_t goal = 0; goal < goals.size(); ++goal)
        groups[linked.find(goal)].push_back(goals[goal]);
    return std::ranges::all_of(groups, [&](const std::vector<Goal>& group) {
        return group.empty() || forEachMatch(group, assignment, budget, [](auto) { return true; });
    });
}

} // namespace accltl
