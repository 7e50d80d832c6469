#pragma once

#include "ltlf/sat.h"
#include "ltlf/trace.h"

namespace accltl::ltlf {

/// Obligations that all hold at one step, sorted. A state with more of them is harder to meet.
using State = Wires;

/// One way to meet a state.
struct Move {
    Letter letter;
    /// Absent if the trace ends here.
    std::optional<State> next;
};

/// One step of a trace as a SAT problem: which letter meets these obligations, and what does it leave to the next?
class Stepper {
public:
    Stepper(Circuit& circuit, Budget& budget);

    /// From now on, every step has to meet this formula.
    void requireAlways(Wire wire);

    /// A new literal that stands for a set of forbidden states.
    int newGuard() { return sat_.variable(); }
    /// Makes the guard forbid all that another one does.
    void include(int guard, int included) { sat_.add({-guard, included}); }
    void retire(int guard) { sat_.add({-guard}); }
    /// Under the guard, no step leads to a state that has all these obligations.
    void forbid(int guard, const State& state);
    /// The guard that forbids every next state.
    int ending() const { return last_; }

    /// Whether the state has a move under the guard. A move that keeps all of its obligations does not count.
    bool canMove(const State& state, int guard);
    /// After canMove said yes.
    Move move(const State& state);
    /// After canMove said no: a part of the state for which the answer is the same.
    State core(const State& state) const;

private:
    int literal(Wire wire);
    void defineGates();
    void imply(int gate, Wire wire);
    std::vector<int> avoiding(const State& state);
    Wire reasonFor(Wire disjunction) const;

    Circuit& circuit_;
    Budget& budget_;
    Sat sat_;
    /// By the code of a wire: a literal that implies it, or 0 if nothing has needed one yet.
    std::vector<int> literals_;
    Wires undefined_;
    std::vector<int> clause_;
    int last_ = 0;

    Wires invariants_;
    /// These are met by the whole trace, so only the last letter has to say how.
    Wires timelessInvariants_;
    std::vector<bool> required_;

    /// By the code of a wire: the latest move that needed it.
    std::vector<std::uint64_t> neededIn_;
    std::uint64_t moves_ = 0;
};

} // namespace accltl::ltlf
