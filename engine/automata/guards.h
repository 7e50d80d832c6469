#pragma once

#include "automata/conjunctions.h"
#include "model/problem.h"

#include <deque>
#include <map>

namespace accltl {

using GuardId = Id<struct Guard>;

/// What a step is to a `relevant` check.
enum class Role : std::uint8_t {
    plain,
    pivot,    ///< the access that is asked about
    unlocked, ///< a step that would have been forbidden in the place of that access
};

/// What an edge asks of a step.
struct Condition {
    /// In order. There is only one if the demands say anything about the binding.
    std::vector<MethodId> methods;
    /// Of inputs and queries only.
    Way demands;
    Role role = Role::plain;

    /// Whether every step that meets this one meets the other, whatever their roles.
    bool implies(const Condition& other) const;
    auto operator<=>(const Condition&) const = default;
};

/// A condition in the form of Definition 4.3: one positive query, and some negated ones.
struct Guard : Condition {
    /// Nothing if the demands contradict each other.
    std::optional<Conjunction> positive;
    /// Those with a negated `!=` are left out, which only adds paths.
    std::vector<ConjunctionId> negatives;
    /// In order: once one of these is true after a step, no later step meets the guard.
    std::vector<ConjunctionId> downfalls;
};

/// The guards of one problem's automaton, each stored once.
class Guards {
public:
    Guards(const Problem& problem, Budget& budget);

    GuardId intern(const Condition& condition);
    const Guard& operator[](GuardId id) const { return guards_[id.index]; }
    /// Of several guards, those that do not imply another in the same role.
    std::vector<GuardId> weakest(std::vector<GuardId> guards) const;

    const Problem& problem() const { return problem_; }
    Conjunctions& conjunctions() { return conjunctions_; }
    const Conjunctions& conjunctions() const { return conjunctions_; }
    /// The queries that disjointness negates at every step.
    const std::vector<ConjunctionId>& clashes() const { return clashes_; }

private:
    Guard guardOf(const Condition& condition);
    ConjunctionId downfallOf(ConjunctionId negative);

    const Problem& problem_;
    Budget& budget_;
    Lease lease_;
    Conjunctions conjunctions_;
    std::vector<ConjunctionId> clashes_;
    std::deque<Guard> guards_;
    std::map<Condition, GuardId> ids_;
    std::unordered_map<ConjunctionId, ConjunctionId> downfalls_;
};

} // namespace accltl
