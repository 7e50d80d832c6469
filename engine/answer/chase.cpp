// The restricted chase, with the rules that invent nothing going first, since that makes it end most often. The other
// rules take turns: each fires a few of its oldest triggers in a round. That is fair, so every consequence is reached,
// and a deep one is reached without first building all of a wide tree above it.

#include "answer/chase.h"

#include <algorithm>

namespace accltl::answering {
namespace {

/// Roughly what an entry of the indexes costs, and what each of its values adds.
constexpr std::size_t bytesPerEntry = 160;
constexpr std::size_t bytesPerValue = 64;

Tuple keyOf(Tuple values, Number subject) {
    values.push_back(subject);
    return values;
}

bool bindTo(const Goal& goal, std::span<const Number> row, Tuple& assignment) {
    return std::ranges::all_of(goal.cells, [&](const Cell& cell) {
        if (valueOf(cell, assignment) == Database::unbound)
            assignment[cell.number] = row[cell.position];
        return valueOf(cell, assignment) == row[cell.position];
    });
}

} // namespace

Number Chase::invent(TypeId type) {
    const Number value = valueLimit();
    invented_.push_back({type, value});
    return value;
}

Number Chase::infer(Inference inference) {
    charge_.grow(bytesPerEntry + sizeof(Number) * (inference.premises.size() + inference.values.size()));
    inferences_.push_back(std::move(inference));
    return static_cast<Number>(inferences_.size() - 1);
}

void Chase::add(Number predicate, const Tuple& row, Number origin) {
    budget_.poll(1 + row.size() / 4);
    if (!present_.insert(keyOf(row, predicate)).second)
        return;
    charge_.grow(bytesPerEntry + bytesPerValue * row.size());
    facts_.add(predicate, row, origin);
}

/// Adds the reasons for the equality to the premises.
Number Chase::resolve(Number value, std::vector<Number>& premises) const {
    while (value >= theory_.firstInvented()) {
        const Invented& invented = invented_[value - theory_.firstInvented()];
        if (invented.equals == value)
            break;
        premises.push_back(invented.why);
        value = invented.equals;
    }
    return value;
}

Number Chase::resolved(Number value) const {
    std::vector<Number> reasons;
    return resolve(value, reasons);
}

void Chase::merge(Number first, Number second, Inference inference) {
    const auto [older, newer] = std::minmax({resolve(first, inference.premises), resolve(second, inference.premises)});
    if (older == newer || contradiction_)
        return;
    const Number why = infer(std::move(inference));
    if (newer < theory_.firstInvented()) {
        contradiction_ = why;
        return;
    }
    Invented& invented = invented_[newer - theory_.firstInvented()];
    invented.equals = older;
    invented.why = why;
    merged_ = true;
}

/// Replaces merged values. The facts that change go last, so that the rules are applied to them again.
void Chase::rewriteFacts() {
    const Database old = std::exchange(facts_, {});
    const Number applied = std::exchange(applied_, 0);
    merged_ = false;
    present_.clear();
    std::vector<Number> changed;
    for (Number fact = 0; fact < old.size(); ++fact) {
        const Tuple row(old.row(fact).begin(), old.row(fact).end());
        charge_.shrink(bytesPerEntry + bytesPerValue * row.size());
        if (std::ranges::any_of(row, [&](Number value) { return resolved(value) != value; })) {
            changed.push_back(fact);
            continue;
        }
        add(old.predicate(fact), row, old.tag(fact));
        applied_ += fact < applied ? 1 : 0;
    }
    for (const Number fact : changed) {
        Inference rewriting{.premises = {old.tag(fact)}};
        Tuple row;
        for (const Number value : old.row(fact))
            row.push_back(resolve(value, rewriting.premises));
        add(old.predicate(fact), row, infer(std::move(rewriting)));
    }
}

bool Chase::saturate() {
    while (!contradiction_ && (merged_ || applied_ < facts_.size())) {
        // Merges are gathered while the facts at hand are worked through, since each rewriting reads every fact.
        for (const std::size_t end = facts_.size(); applied_ < end && !contradiction_;)
            applyRules(applied_++);
        if (merged_)
            rewriteFacts();
    }
    return !contradiction_;
}

std::vector<Number> Chase::originsOf(std::span<const Number> facts) const {
    std::vector<Number> origins;
    origins.reserve(facts.size());
    for (const Number fact : facts)
        origins.push_back(facts_.tag(fact));
    return origins;
}

void Chase::applyRules(Number fact) {
    Tuple assignment;
    for (const Predicate::Use& use : theory_.predicates[facts_.predicate(fact)].uses) {
        budget_.poll();
        const Rule& rule = theory_.rules[use.rule];
        assignment.assign(rule.variables.size(), Database::unbound);
        if (!bindTo(rule.body[use.atom], facts_.row(fact), assignment))
            continue;
        if (rule.body.size() == 1) {
            apply(use.rule, assignment, {facts_.tag(fact)});
            continue;
        }
        // A match is left to the newest of its facts, so that it is applied once.
        Lease lease(budget_);
        std::vector<std::pair<Tuple, std::vector<Number>>> matches;
        facts_.forEachMatch(rule.body, assignment, budget_, [&](std::span<const Number> matched) {
            if (matched[use.atom] == fact && std::ranges::max(matched) == fact) {
                lease.grow(bytesPerEntry + sizeof(Number) * assignment.size());
                matches.emplace_back(assignment, originsOf(matched));
            }
            return false;
        });
        for (auto& match : matches)
            apply(use.rule, match.first, std::move(match.second));
    }
}

void Chase::apply(Number index, const Tuple& assignment, std::vector<Number> premises) {
    const Rule& rule = theory_.rules[index];
    for (const auto& equality : rule.equalities)
        merge(valueOf(equality.first, assignment), valueOf(equality.second, assignment), {&rule, premises});
    if (rule.invented.empty()) {
        addHead(rule, assignment, std::move(premises));
        return;
    }
    Trigger trigger{.rule = index, .premises = std::move(premises)};
    for (const Number variable : rule.frontier)
        trigger.frontier.push_back(assignment[variable]);
    if (!triggered_.insert(keyOf(trigger.frontier, index)).second)
        return;
    charge_.grow(bytesPerEntry + 2 * sizeof(Number) * trigger.frontier.size());
    triggers_.push_back(std::move(trigger));
}

void Chase::addHead(const Rule& rule, const Tuple& assignment, std::vector<Number> premises) {
    // The inference is recorded only if it gives a new fact.
    const std::size_t before = facts_.size();
    Tuple row;
    for (const Goal& goal : rule.head) {
        row.clear();
        for (const Cell& cell : goal.cells)
            row.push_back(valueOf(cell, assignment));
        add(goal.predicate, row, static_cast<Number>(inferences_.size()));
    }
    if (facts_.size() > before)
        infer({&rule, std::move(premises), rule.method ? assignment : Tuple()});
}

Tuple Chase::assignmentOf(const Trigger& trigger) const {
    const Rule& rule = theory_.rules[trigger.rule];
    Tuple assignment(rule.variables.size(), Database::unbound);
    for (std::size_t i = 0; i < rule.frontier.size(); ++i)
        assignment[rule.frontier[i]] = trigger.frontier[i];
    return assignment;
}

bool Chase::unmet(const Trigger& trigger) const {
    // If a value was merged away, the rewritten facts have given the trigger again.
    if (std::ranges::any_of(trigger.frontier, [&](Number value) { return resolved(value) != value; }))
        return false;
    return !facts_.matches(theory_.rules[trigger.rule].head, assignmentOf(trigger), budget_);
}

std::vector<Trigger> Chase::unmetTriggers() const {
    std::vector<Trigger> triggers;
    std::ranges::copy_if(triggers_, std::back_inserter(triggers), [&](const Trigger& one) { return unmet(one); });
    return triggers;
}

void Chase::fire(const Trigger& trigger) {
    const Rule& rule = theory_.rules[trigger.rule];
    Tuple assignment = assignmentOf(trigger);
    for (const Number variable : rule.invented) {
        assignment[variable] = invent(rule.variables[variable]);
        if (lastFreshRound_ && round_ > *lastFreshRound_)
            assignment[variable] =
                resolved(foldedValues_.try_emplace({trigger.rule, variable}, assignment[variable]).first->second);
    }
    addHead(rule, assignment, trigger.premises);
}

bool Chase::advance() {
    const std::size_t turns = 2 * ++round_;
    std::map<Number, std::size_t> fired;
    std::vector<Trigger> postponed;
    for (Trigger& trigger : std::exchange(triggers_, {})) {
        budget_.poll();
        if (fired[trigger.rule] == turns) {
            postponed.push_back(std::move(trigger));
        } else if (unmet(trigger)) {
            ++fired[trigger.rule];
            fire(trigger);
            if (!saturate())
                return true;
        }
    }
    std::ranges::move(triggers_, std::back_inserter(postponed));
    triggers_ = std::move(postponed);
    return std::ranges::any_of(fired, [](const auto& rule) { return rule.second > 0; });
}

std::optional<std::vector<Number>> Chase::proof() const {
    if (contradiction_)
        return std::vector{*contradiction_};
    std::optional<std::vector<Number>> origins;
    for (const Target& target : theory_.targets) {
        budget_.poll();
        // With the answer bound first, the parts of the query that share only the answer are matched apart.
        Tuple assignment(target.variables.size(), Database::unbound);
        if (!facts_.forEachMatch({target.atoms.data(), 1}, assignment, budget_, [](auto) { return true; }) ||
            !facts_.matches(target.atoms, assignment, budget_))
            continue;
        facts_.forEachMatch(target.atoms, assignment, budget_, [&](std::span<const Number> matched) {
            origins = originsOf(matched);
            return true;
        });
        break;
    }
    return origins;
}

std::optional<Number> Chase::openValue() const {
    budget_.poll(facts_.size() / 64);
    std::optional<Number> oldest;
    for (Number fact = 0; fact < facts_.size(); ++fact)
        for (const Number position : theory_.predicates[facts_.predicate(fact)].tested) {
            const Number value = facts_.row(fact)[position];
            if (value >= theory_.firstInvented() && !casesOf(value).empty())
                oldest = std::min(value, oldest.value_or(value));
        }
    return oldest;
}

const std::vector<ConstantId>& Chase::casesOf(Number value) const {
    return theory_.schema.types[invented_[value - theory_.firstInvented()].type].values;
}

} // namespace accltl::answering
