#pragma once

#include "answer/theory.h"
#include "support/hash.h"

#include <map>
#include <optional>
#include <unordered_set>

namespace accltl::answering {

/// How a fact or an equality came about.
struct Inference {
    /// None for what was assumed, and for a fact that is its first premise with equal values merged.
    const Rule* rule = nullptr;
    /// Earlier inferences; of a rule, first one for each atom of its body.
    std::vector<Number> premises;
    /// Of an access: the row.
    Tuple values;
};

/// A match of the body of a rule that invents values.
struct Trigger {
    Number rule = 0;
    /// The values of the rule's frontier.
    Tuple frontier;
    std::vector<Number> premises;
};

/// Facts, and what follows from them by a theory's rules. A copy goes its own way.
class Chase {
public:
    Chase(const Theory& theory, Budget& budget) : theory_(theory), budget_(budget), charge_(budget) {}

    const Theory& theory() const { return theory_; }
    Budget& budget() const { return budget_; }

    Number invent(TypeId type);
    void assume(Number predicate, const Tuple& row) { add(predicate, row, infer({})); }
    void assumeEqual(Number first, Number second) { merge(first, second, {}); }
    /// Adds the head of the trigger's rule.
    void fire(const Trigger& trigger);

    /// Applies the rules that invent nothing, until they add nothing. Returns false after a contradiction.
    bool saturate();
    /// Of a saturated chase: fires the oldest triggers of each rule, and saturates. Returns false if none was left.
    bool advance();
    /// After this many more rounds, each rule keeps inventing the same values. The chase then ends in a model of the
    /// rules, but its facts no longer follow from them.
    void foldAfter(std::size_t rounds) { lastFreshRound_ = round_ + rounds; }

    /// The inferences that contradict each other, or else those that give the query its answer.
    std::optional<std::vector<Number>> proof() const;
    const Inference& inference(Number index) const { return inferences_[index]; }

    // The rest read a saturated chase.
    const Database& facts() const { return facts_; }
    /// The triggers whose heads do not hold yet.
    std::vector<Trigger> unmetTriggers() const;
    /// The oldest invented value of a finite type that the rules or the query may compare with another.
    std::optional<Number> openValue() const;
    /// The constants that an open value may be.
    const std::vector<ConstantId>& casesOf(Number value) const;
    /// The oldest value that this one was found to equal.
    Number resolved(Number value) const;
    /// One more than the newest value.
    Number valueLimit() const { return theory_.firstInvented() + static_cast<Number>(invented_.size()); }

private:
    struct Invented {
        TypeId type;
        /// An older value that it equals, or itself; and the inference that says so.
        Number equals = 0;
        Number why = 0;
    };

    /// A Lease that is paid again by each copy.
    struct Charge : Lease {
        explicit Charge(Budget& payer) : Lease(payer), budget(payer) {}
        Charge(const Charge& other) : Charge(other.budget) { grow(other.bytes()); }
        Budget& budget;
    };

    Number infer(Inference inference);
    void add(Number predicate, const Tuple& row, Number origin);
    void merge(Number first, Number second, Inference inference);
    Number resolve(Number value, std::vector<Number>& premises) const;
    void rewriteFacts();
    void applyRules(Number fact);
    void apply(Number rule, const Tuple& assignment, std::vector<Number> premises);
    void addHead(const Rule& rule, const Tuple& assignment, std::vector<Number> premises);
    Tuple assignmentOf(const Trigger& trigger) const;
    bool unmet(const Trigger& trigger) const;
    std::vector<Number> originsOf(std::span<const Number> facts) const;

    const Theory& theory_;
    Budget& budget_;
    Charge charge_;

    /// A fact's tag is the inference that gave it.
    Database facts_;
    /// Each fact's row followed by its predicate, and each trigger's frontier followed by its rule.
    std::unordered_set<Tuple, SequenceHash> present_;
    std::unordered_set<Tuple, SequenceHash> triggered_;
    /// The rules have been applied to this many facts.
    Number applied_ = 0;
    std::vector<Trigger> triggers_;
    std::vector<Invented> invented_;
    std::vector<Inference> inferences_;
    bool merged_ = false;
    std::optional<Number> contradiction_;

    std::size_t round_ = 0;
    std::optional<std::size_t> lastFreshRound_;
    std::map<std::pair<Number, Number>, Number> foldedValues_;
};

/// The value of a cell under an assignment.
inline Number valueOf(const Cell& cell, const Tuple& assignment) {
    return cell.isVariable ? assignment[cell.number] : cell.number;
}

} // namespace accltl::answering
