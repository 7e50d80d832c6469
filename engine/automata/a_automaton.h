#pragma once

#include "automata/frozen_run.h"
#include "automata/tableau.h"

namespace accltl {

using StateId = Id<struct AState>;
using EdgeId = Id<struct AEdge>;

/// Where a path stands in a `relevant` check. Every other check is past the answer from the start.
enum class Zone : std::uint8_t { beforeAccess, unlocking, afterAnswer };

struct AState {
    /// What has to hold at the next step, in order.
    std::vector<FormulaId> obligations;
    /// The state of the user's automaton, if the check has one.
    std::uint32_t written = 0;
    Zone zone = Zone::afterAnswer;
    bool accepting = false;
    auto operator<=>(const AState&) const = default;
};

struct AEdge {
    StateId source;
    StateId target;
    GuardId guard;
    auto operator<=>(const AEdge&) const = default;
};

/// The A-automaton of a problem (Lemma 4.5), built as far as it is explored. Groundedness and the constraints that are
/// not formulas hold alike on every edge, so they are no part of it.
class AAutomaton {
public:
    static constexpr StateId initial{0};

    /// With a limit on the ways, edges may be missing. That is for drawing only.
    AAutomaton(const Problem& problem, Budget& budget, std::size_t mostWays = WayAlgebra::unlimited);

    const std::vector<EdgeId>& edgesFrom(StateId state);
    /// Those that a step with this method can take when the filter says what is true of it.
    std::vector<AEdge> edgesAllowed(StateId state, MethodId method, const Tableau::Filter& filter);
    /// Whether the limit on the ways has cost any edge so far.
    bool cut() const;

    const AState& operator[](StateId id) const { return *states_[id]; }
    const AEdge& operator[](EdgeId id) const { return edges_[id]; }
    const Guard& guardOf(EdgeId id) const { return guards_[edges_[id].guard]; }
    std::size_t stateCount() const { return states_.size(); }
    IdRange<EdgeId> edges() const { return edges_.ids(); }

    const Problem& problem() const { return problem_; }
    /// The problem's formulas, with their negation normal forms.
    const Formulas& formulas() const { return formulas_; }
    /// The normal forms that guards and obligations are taken from.
    const std::vector<FormulaId>& roots() const { return roots_; }
    Guards& guards() { return guards_; }
    const Guards& guards() const { return guards_; }
    FrozenRun& frozenRun() { return frozenRun_; }

private:
    /// A transition of the user's automaton together with one between zones.
    struct Move {
        std::vector<FormulaId> formulas;
        std::uint32_t written;
        Zone zone;
        Role role;
    };
    /// Methods that no formula tells apart.
    struct MethodClass {
        std::vector<MethodId> methods;
        std::unique_ptr<Tableau> tableau;
    };

    Tableau::Context context() { return {*problem_.schema, formulas_, guards_.conjunctions(), budget_}; }
    void classifyMethods();
    std::vector<Move> movesFrom(const AState& state) const;
    std::optional<AEdge> edgeOf(StateId source, const Move& move, const Way& way, std::vector<MethodId> methods);
    StateId intern(AState state);

    const Problem& problem_;
    Budget& budget_;
    Lease lease_;
    std::size_t mostWays_;
    Formulas formulas_;
    std::vector<FormulaId> roots_;
    Guards guards_;
    FrozenRun frozenRun_;
    std::vector<MethodClass> classes_;
    /// Whether anything can forbid a use of the method.
    Table<MethodId, bool> locked_;
    std::map<AState, StateId> stateIds_;
    Table<StateId, const AState*> states_;
    Table<EdgeId, AEdge> edges_;
    std::unordered_map<StateId, std::vector<EdgeId>> outgoing_;
    std::unordered_map<GuardId, bool> contradictory_;
};

} // namespace accltl
