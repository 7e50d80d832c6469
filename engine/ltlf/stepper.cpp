// A leaf of the circuit is a SAT variable, and a gate has a variable for each sign in which it is used, which implies
// it. Gates are encoded when a state first asks for them. A model gives every leaf a value, but a move keeps only
// those that its obligations rest on, so the next state is as weak as this model allows.

#include "ltlf/stepper.h"

#include <algorithm>
#include <utility>

namespace accltl::ltlf {
namespace {

using Kind = Circuit::Kind;

/// A longer disjunction gets a gate, so that it is written out once however many formulas use it.
constexpr std::size_t longestCopiedClause = 8;

} // namespace

Stepper::Stepper(Circuit& circuit, Budget& budget) : circuit_(circuit), budget_(budget), sat_(budget) {
    last_ = literal(Circuit::last);
}

void Stepper::requireAlways(Wire wire) {
    for (Wires pending{wire}; !pending.empty();) {
        const Wire part = pending.back();
        pending.pop_back();
        required_.resize(circuit_.wireCount());
        if (required_[part.code])
            continue;
        required_[part.code] = true;
        if (const std::optional<Wire> body = circuit_.invariant(part)) {
            pending.push_back(*body);
        } else if (circuit_.kind(part) == Kind::conjunction && !part.negated()) {
            pending.insert(pending.end(), circuit_.operands(part).begin(), circuit_.operands(part).end());
        } else {
            (circuit_.timeless(part) ? timelessInvariants_ : invariants_).push_back(part);
            imply(0, part);
        }
    }
}

void Stepper::forbid(int guard, const State& state) {
    std::vector<int> clause = avoiding(state);
    clause.push_back(-guard);
    sat_.add(clause);
}

bool Stepper::canMove(const State& state, int guard) {
    std::vector<int> assumptions{guard};
    for (const Wire obligation : state)
        assumptions.push_back(literal(obligation));
    const std::vector<int> progress = guard == last_ ? std::vector<int>() : avoiding(state);
    defineGates();
    return sat_.solve(assumptions, progress);
}

Move Stepper::move(const State& state) {
    const bool ends = sat_.holds(last_);
    neededIn_.resize(circuit_.wireCount());
    ++moves_;
    Wires pending = invariants_;
    pending.insert(pending.end(), state.begin(), state.end());
    if (ends)
        pending.insert(pending.end(), timelessInvariants_.begin(), timelessInvariants_.end());

    Letter letter;
    State next;
    // Choices wait until all that is forced is known, since that may settle them.
    for (Wires choices; !pending.empty() || !choices.empty();) {
        Wires& source = pending.empty() ? choices : pending;
        const Wire wire = pending.empty() ? reasonFor(source.back()) : source.back();
        source.pop_back();
        if (std::exchange(neededIn_[wire.code], moves_) == moves_)
            continue;
        const Kind kind = circuit_.kind(wire);
        if (kind != Kind::conjunction)
            letter.push_back(wire);
        else if (wire.negated())
            choices.push_back(wire);
        else
            pending.insert(pending.end(), circuit_.operands(wire).begin(), circuit_.operands(wire).end());
        if (kind == Kind::rigid || kind == Kind::shift)
            next.push_back(kind == Kind::rigid ? wire : circuit_.target(wire));
    }
    budget_.poll(1 + (invariants_.size() + letter.size()) / 16);
    std::ranges::sort(letter);
    std::ranges::sort(next);
    return {std::move(letter), ends ? std::nullopt : std::optional(std::move(next))};
}

State Stepper::core(const State& state) const {
    State core;
    for (const Wire obligation : state)
        if (sat_.blamed(literals_[obligation.code]))
            core.push_back(obligation);
    return core;
}

int Stepper::literal(Wire wire) {
    if (wire.code >= literals_.size())
        literals_.resize(circuit_.wireCount());
    if (literals_[wire.code] != 0)
        return literals_[wire.code];
    const int variable = sat_.variable();
    const Kind kind = circuit_.kind(wire);
    if (kind == Kind::conjunction) {
        undefined_.push_back(wire);
        return literals_[wire.code] = variable;
    }
    // Variables start false. So by default an obligation is not passed on, a proposition is false, and the trace ends.
    const Wire unwanted = kind == Kind::shift ? wire : wire.is(wire.negated() == (wire.node() == Circuit::last.node()));
    literals_[unwanted.code] = variable;
    literals_[(!unwanted).code] = -variable;
    return literals_[wire.code];
}

void Stepper::defineGates() {
    while (!undefined_.empty()) {
        const Wire wire = undefined_.back();
        undefined_.pop_back();
        const int gate = literals_[wire.code];
        if (wire.negated()) {
            imply(gate, wire);
            continue;
        }
        for (const Wire part : circuit_.operands(wire))
            if (circuit_.operands(part).size() <= longestCopiedClause)
                imply(gate, part);
            else
                sat_.add({-gate, literal(part)});
    }
}

/// Adds one clause: if the gate is true, or if there is none, the wire holds.
void Stepper::imply(int gate, Wire wire) {
    clause_.clear();
    if (gate != 0)
        clause_.push_back(-gate);
    if (circuit_.kind(wire) == Kind::conjunction && wire.negated())
        for (const Wire part : circuit_.operands(wire))
            clause_.push_back(literal(!part));
    else
        clause_.push_back(literal(wire));
    sat_.add(clause_);
}

/// The clause that says: the trace ends here, or the next step lacks one of these obligations.
std::vector<int> Stepper::avoiding(const State& state) {
    std::vector<int> clause{last_};
    for (const Wire obligation : state)
        clause.push_back(-literal(circuit_.shifted(obligation)));
    return clause;
}

/// An alternative that is true in the model: best one that is needed anyway, then one that binds no other step.
Wire Stepper::reasonFor(Wire disjunction) const {
    std::optional<Wire> best;
    for (const Wire part : circuit_.operands(disjunction)) {
        const Wire alternative = !part;
        if (neededIn_[alternative.code] == moves_)
            return alternative;
        if ((!best || (!circuit_.local(*best) && circuit_.local(alternative))) &&
            sat_.holds(literals_[alternative.code]))
            best = alternative;
    }
    return best.value();
}

} // namespace accltl::ltlf
