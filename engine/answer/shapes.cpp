// The chase of guarded rules, foreign keys among them, is a tree with a node for each trigger. A subtree depends only
// on its *shape*: the rule, and the side facts, such as being known, about the values that it shares with its parent.
// It acts on the rest only by *claims* about those values: more side facts, equalities, and pieces of the query.
// There are finitely many shapes and claims. So each shape is chased one level deep, with what its children's shapes
// claim so far, until no shape claims more. A claim that changes the parent gives its children new shapes, which is
// how knowledge flows up and across. The cases of finite values give a shape several *outcomes*, of which one holds.

#include "answer/shapes.h"

#include "answer/pieces.h"

#include <algorithm>

namespace accltl::answering {
namespace {

/// The shared invented values are numbered in order of appearance, from the first number after the constants.
struct Shape {
    Number rule = 0;
    Tuple frontier;
    Number firstOwn = 0;
    Claims context;
    auto operator<=>(const Shape&) const = default;
};

/// Sets of claims, none within another. With no set, the shape is part of no counterexample.
using Outcomes = std::vector<Claims>;

bool subsumes(const Outcomes& outcomes, const Claims& claims) {
    return std::ranges::any_of(outcomes, [&](const Claims& fewer) { return std::ranges::includes(claims, fewer); });
}

bool subsumesAll(const Outcomes& outcomes, const Outcomes& others) {
    return std::ranges::all_of(others, [&](const Claims& claims) { return subsumes(outcomes, claims); });
}

void addOutcome(Outcomes& outcomes, Claims claims) {
    if (subsumes(outcomes, claims))
        return;
    std::erase_if(outcomes, [&](const Claims& more) { return std::ranges::includes(more, claims); });
    outcomes.push_back(std::move(claims));
}

/// Whether the claims change the parent's own facts. Pieces sort last.
bool demanding(const Claims& claims) {
    return !claims.empty() && claims.begin()->kind != Claim::Kind::piece;
}

void grant(Chase& node, const Claims& claims) {
    for (const Claim& claim : claims)
        if (claim.kind == Claim::Kind::fact)
            node.assume(claim.subject, claim.values);
        else if (claim.kind == Claim::Kind::equality)
            node.assumeEqual(claim.values[0], claim.values[1]);
}

std::vector<Claim> sideFacts(const Chase& node) {
    const Database& facts = node.facts();
    std::vector<Claim> found;
    for (Number fact = 0; fact < facts.size(); ++fact)
        if (node.theory().predicates[facts.predicate(fact)].side)
            found.push_back(
                {Claim::Kind::fact, facts.predicate(fact), {facts.row(fact).begin(), facts.row(fact).end()}});
    return found;
}

class ShapeSearch {
public:
    explicit ShapeSearch(const Chase& root)
        : root_(root), theory_(root.theory()), budget_(root.budget()), lease_(budget_), entries_(1) {}

    std::optional<Chase> run() && {
        while (!stale_.empty() && !entries_.front().outcomes.empty()) {
            current_ = stale_.extract(std::prev(stale_.end())).value();
            Outcomes found;
            addCases(shape() ? nodeOf(*shape()) : root_, found);
            Entry& entry = entries_[current_];
            if (subsumesAll(found, entry.outcomes))
                continue;
            // What was claimed before still holds, so the claims only grow, and the search ends.
            entry.outcomes = both(entry.outcomes, found);
            for (const Claims& claims : entry.outcomes)
                charge(claims);
            stale_.insert(entry.parents.begin(), entry.parents.end());
        }
        return entries_.front().outcomes.empty() ? std::nullopt : std::move(survivor_);
    }

private:
    struct Entry {
        /// None for the root.
        const Shape* shape = nullptr;
        Outcomes outcomes{Claims()};
        std::set<std::size_t> parents;
    };

    const Shape* shape() const { return entries_[current_].shape; }

    void charge(const Claims& claims) {
        lease_.grow(sizeof(Entry));
        for (const Claim& claim : claims)
            lease_.grow(2 * sizeof(Claim) + sizeof(Number) * claim.values.size());
    }

    Outcomes both(const Outcomes& first, const Outcomes& second) {
        Lease lease(budget_);
        Outcomes unions;
        for (const Claims& one : first)
            for (Claims other : second) {
                other.insert(one.begin(), one.end());
                budget_.poll(1 + other.size() + unions.size());
                lease.grow(2 * sizeof(Claim) * other.size());
                addOutcome(unions, std::move(other));
            }
        return unions;
    }

    Chase nodeOf(const Shape& shape) const {
        Chase node(theory_, budget_);
        // The cases of a shared value are its owner's business, so here its type counts as infinite.
        while (node.valueLimit() < shape.firstOwn)
            node.invent(Schema::stringType);
        grant(node, shape.context);
        node.fire({shape.rule, shape.frontier});
        return node;
    }

    /// The outcomes of the subtree that a trigger starts, as far as they are known, over the parent's values.
    Outcomes outcomesBelow(const Trigger& trigger, const std::vector<Claim>& facts) {
        const Number first = theory_.firstInvented();
        // Every node holds the answer.
        const auto answer = std::ranges::find(facts, theory_.answer(), &Claim::subject);
        Tuple passed = answer->values;
        passed.insert(passed.end(), trigger.frontier.begin(), trigger.frontier.end());
        Tuple original;
        std::map<Number, Number> renaming;
        for (const Number value : passed)
            if (renaming.try_emplace(value, value < first ? value : first + original.size()).second && value >= first)
                original.push_back(value);
        const auto shared = [&](Number value) {
            return renaming.contains(value) || (value < first && theory_.mentioned[ConstantId(value)]);
        };
        const auto renamed = [&](Tuple values) {
            for (Number& value : values)
                value = value < first ? value : renaming[value];
            return values;
        };

        Shape child{trigger.rule, renamed(trigger.frontier), static_cast<Number>(first + original.size())};
        budget_.poll(1 + facts.size() / 8);
        for (const Claim& fact : facts)
            if (std::ranges::all_of(fact.values, shared))
                child.context.insert({fact.kind, fact.subject, renamed(fact.values)});

        Outcomes outcomes;
        for (const Claims& claims : entryOf(std::move(child)).outcomes) {
            outcomes.emplace_back();
            for (Claim claim : claims) {
                for (Number& value : claim.values)
                    value = value < first || value == Database::unbound ? value : original[value - first];
                outcomes.back().insert(std::move(claim));
            }
        }
        return outcomes;
    }

    const Entry& entryOf(Shape child) {
        const auto [place, added] = indexes_.try_emplace(std::move(child), entries_.size());
        if (added) {
            charge(place->first.context);
            stale_.insert(entries_.size());
            entries_.push_back({.shape = &place->first});
        }
        entries_[place->second].parents.insert(current_);
        return entries_[place->second];
    }

    /// What the node has found out about the shared values, beyond its context.
    Claims news(const Chase& node, const std::vector<Claim>& facts) const {
        Claims found;
        if (!shape())
            return found;
        for (Number value = theory_.firstInvented(); value < shape()->firstOwn; ++value)
            if (node.resolved(value) != value)
                found.insert({Claim::Kind::equality, 0, {node.resolved(value), value}});
        const auto shared = [&](Number value) { return value < shape()->firstOwn; };
        for (const Claim& fact : facts)
            if (std::ranges::all_of(fact.values, shared) && !shape()->context.contains(fact))
                found.insert(fact);
        return found;
    }

    /// Adds the outcomes of a node whose own values are taken as they are.
    void addOutcomes(Chase node, Outcomes& found) {
        while (node.saturate()) {
            const std::vector<Claim> facts = sideFacts(node);
            if (Claims claims = news(node, facts); !claims.empty()) {
                addOutcome(found, std::move(claims));
                return;
            }
            std::vector<Outcomes> children;
            for (const Trigger& trigger : node.unmetTriggers())
                children.push_back(outcomesBelow(trigger, facts));

            bool changed = false;
            for (const Outcomes& child : children) {
                if (child.empty())
                    return;
                if (child.size() == 1 && demanding(child.front())) {
                    grant(node, child.front());
                    changed = true;
                }
            }
            if (!changed) {
                chooseOutcomes(node, children, found);
                return;
            }
        }
    }

    /// Tries each choice of outcomes for the node's children.
    void chooseOutcomes(const Chase& node, const std::vector<Outcomes>& children, Outcomes& found) {
        std::vector<const Claims*> demands;
        Outcomes pieces{Claims()};
        for (auto child = children.begin(); child != children.end() && !pieces.empty(); ++child) {
            Outcomes quiet;
            for (const Claims& claims : *child)
                if (demanding(claims))
                    demands.push_back(&claims);
                else
                    quiet.push_back(claims);
            // A child that can only make demands must have its way; the others' demands can wait until it has.
            if (quiet.empty())
                demands.erase(demands.begin(), demands.end() - std::ssize(*child));
            pieces = both(pieces, quiet);
        }
        for (const Claims& below : pieces)
            if (std::optional<Claims> outward =
                    joinPieces(node, below, shape() ? std::optional(shape()->firstOwn) : std::nullopt)) {
                addOutcome(found, std::move(*outward));
                if (!shape())
                    survivor_.emplace(node);
            }
        for (const Claims* claims : demands) {
            if (subsumes(found, {}))
                return;
            Chase changed = node;
            grant(changed, *claims);
            addOutcomes(std::move(changed), found);
        }
    }

    /// Splits on the node's open values. No case claims less than the unsplit node, so that tells when to stop.
    void addCases(Chase node, Outcomes& found) {
        if (!node.saturate())
            return;
        Outcomes least;
        addOutcomes(node, least);
        const std::optional<Number> open = node.openValue();
        if (!open) {
            for (Claims& claims : least)
                addOutcome(found, std::move(claims));
            return;
        }
        for (const ConstantId value : node.casesOf(*open)) {
            if (subsumesAll(found, least))
                return;
            Chase branch = node;
            branch.assumeEqual(*open, value.index);
            addCases(std::move(branch), found);
        }
    }

    const Chase& root_;
    const Theory& theory_;
    Budget& budget_;
    Lease lease_;
    std::map<Shape, std::size_t> indexes_;
    /// The root comes first.
    std::vector<Entry> entries_;
    /// The entries to chase again, the newest first, and the one being chased.
    std::set<std::size_t> stale_{0};
    std::size_t current_ = 0;
    std::optional<Chase> survivor_;
};

} // namespace

std::optional<Chase> searchShapes(const Chase& root) {
    return ShapeSearch(root).run();
}

} // namespace accltl::answering
