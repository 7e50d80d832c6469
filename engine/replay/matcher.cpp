// Backtracking over a fixed order of atoms. What the later atoms can do depends only on the values carried to them,
// so a dead end is remembered by those values and never entered twice: chains, cycles and unrelated parts of a query
// then take polynomial time.

#include "replay/matcher.h"

#include <algorithm>
#include <unordered_set>

namespace accltl::evaluator {
namespace {

constexpr Number noValue = std::numeric_limits<Number>::max();
/// Below these, an index or a memory of dead ends costs more than it saves.
constexpr std::size_t fewFacts = 4;
constexpr std::size_t fewDeadEnds = 64;
constexpr std::size_t bytesPerDeadEnd = 96;

/// The first position at which an atom can read a fact that is there from this time on.
Time readableFrom(const Atom& atom, Time time) {
    return atom.kind == Atom::Kind::pre || time == 0 || time == never ? time : time - 1;
}

} // namespace

Matcher::Matcher(const Conjunction& query, std::size_t sought, const Record& record, Budget& budget)
    : query_(query), sought_(sought), record_(record), budget_(budget), order_(joinOrderOf(query, sought)),
      cursors_(order_.levels.size()) {
    budget.poll(1 + query.atoms.size());
}

bool Matcher::holdsAt(const Timeline& timeline, std::size_t step, const Numbers& parameters) {
    return begin(parameters) && bind(record_.binding(step)) && search(timeline, timeline.position(step), {});
}

Time Matcher::holdsFrom(const Timeline& timeline, const Numbers& parameters) {
    if (!begin(parameters))
        return never;
    Time low = 0;
    Time found = never;
    // The first match is often the earliest, so the first probe is just below it. Later ones bisect.
    for (Time probe = timeline.length() - 1; low < std::min(found, timeline.length());) {
        const bool first = found == never;
        if (search(timeline, probe, {})) {
            found = 0;
            for (std::size_t depth = 0; depth < cursors_.size(); ++depth)
                found =
                    std::max(found, readableFrom(*order_.levels[depth].atom, timeline.time(cursors_[depth].current)));
        } else {
            low = probe + 1;
        }
        probe = first ? found - 1 : low + (found - low) / 2;
    }
    return found;
}

bool Matcher::forEachAnswer(const Timeline& timeline, const std::function<bool(const Numbers&)>& accept) {
    slots_.assign(query_.variables.size() + sought_, noValue);
    return search(timeline, timeline.length() - 1, [&] {
        for (const Comparison& equality : query_.equalities)
            slots_[slotOf(query_, equality.left)] = valueOf(equality.right);
        const Numbers answer(slots_.end() - static_cast<std::ptrdiff_t>(sought_), slots_.end());
        return std::ranges::find(answer, noValue) == answer.end() && accept(answer);
    });
}

bool Matcher::begin(const Numbers& parameters) {
    slots_.assign(query_.variables.size(), noValue);
    slots_.insert(slots_.end(), parameters.begin(), parameters.end());
    return std::ranges::all_of(query_.equalities,
                               [&](const Comparison& pair) { return valueOf(pair.left) == valueOf(pair.right); });
}

bool Matcher::bind(const Numbers& binding) {
    for (const Atom& atom : query_.atoms) {
        if (!atom.isBind())
            continue;
        for (const Argument& argument : atom.arguments) {
            if (valueOf(argument.term) == noValue)
                slots_[slotOf(query_, argument.term)] = binding[argument.position];
            else if (valueOf(argument.term) != binding[argument.position])
                return false;
        }
    }
    return true;
}

bool Matcher::search(const Timeline& timeline, Time position, const std::function<bool()>& accept) {
    budget_.poll();
    if (!differ(order_.inequalities))
        return false;
    if (cursors_.empty())
        return !accept || accept();
    std::unordered_set<Numbers, SequenceHash> deadEnds;
    std::size_t failures = 0;
    Lease lease(budget_);
    cursors_.front().left = candidates(0);
    for (std::size_t depth = 0;;) {
        if (!advance(depth, timeline, position)) {
            if (depth == 0)
                return false;
            if (++failures > fewDeadEnds) {
                lease.grow(bytesPerDeadEnd + sizeof(Number) * order_.levels[depth].carried.size());
                deadEnds.insert(situation(depth));
            }
            --depth;
        } else if (depth + 1 == cursors_.size()) {
            if (!accept || accept())
                return true;
        } else if (deadEnds.empty() || !deadEnds.contains(situation(depth + 1))) {
            ++depth;
            cursors_[depth].left = candidates(depth);
        }
    }
}

std::span<const FactId> Matcher::candidates(std::size_t depth) const {
    const JoinOrder::Level& level = order_.levels[depth];
    std::span<const FactId> fewest = record_.factsOf(level.atom->relation());
    for (std::size_t i = 0; i < level.given.size() && fewest.size() > fewFacts; ++i) {
        if (!level.given[i])
            continue;
        const Argument& argument = level.atom->arguments[i];
        const auto facts = record_.factsWith({level.atom->relation(), argument.position}, valueOf(argument.term));
        if (facts.size() < fewest.size())
            fewest = facts;
    }
    return fewest;
}

bool Matcher::advance(std::size_t depth, const Timeline& timeline, Time position) {
    const JoinOrder::Level& level = order_.levels[depth];
    const auto fits = [&](FactId fact) {
        const std::span<const Number> row = record_.row(fact);
        for (std::size_t i = 0; i < level.sets.size(); ++i) {
            const Argument& argument = level.atom->arguments[i];
            if (level.sets[i])
                slots_[slotOf(query_, argument.term)] = row[argument.position];
            else if (valueOf(argument.term) != row[argument.position])
                return false;
        }
        return differ(level.inequalities);
    };
    Cursor& cursor = cursors_[depth];
    const auto next = std::ranges::find_if(cursor.left, [&](FactId fact) {
        return readableFrom(*level.atom, timeline.time(fact)) <= position && fits(fact);
    });
    const auto passed = static_cast<std::size_t>(next - cursor.left.begin());
    budget_.poll(1 + passed / 16);
    if (next == cursor.left.end())
        return false;
    cursor = {cursor.left.subspan(passed + 1), *next};
    return true;
}

Numbers Matcher::situation(std::size_t depth) const {
    Numbers key{static_cast<Number>(depth)};
    for (const std::uint32_t slot : order_.levels[depth].carried)
        key.push_back(slots_[slot]);
    return key;
}

bool Matcher::differ(const std::vector<Comparison>& inequalities) const {
    return std::ranges::all_of(inequalities,
                               [&](const Comparison& pair) { return valueOf(pair.left) != valueOf(pair.right); });
}

} // namespace accltl::evaluator
