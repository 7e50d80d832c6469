#include "ltlf/circuit.h"

#include "support/hash.h"
#include "support/sorted.h"

#include <algorithm>
#include <utility>

namespace accltl::ltlf {
namespace {

/// A larger conjunction is shared by those that use it, and not copied into each.
constexpr std::size_t largestCopiedConjunction = 8;

} // namespace

Circuit::Circuit(Budget& budget) : budget_(budget), lease_(budget) {
    add(Kind::conjunction, {});
    proposition();
}

Wire Circuit::proposition() {
    return add(Kind::proposition, {});
}

Wire Circuit::rigid() {
    return add(Kind::rigid, {});
}

Wire Circuit::all(Wires parts) {
    budget_.poll(1 + parts.size() / 16);
    flatten(parts);
    sortUnique(parts);
    const auto opposite = [](Wire one, Wire other) { return one == !other; };
    if (parts.empty())
        return truth;
    if (parts.front() == falsity || std::ranges::adjacent_find(parts, opposite) != parts.end())
        return falsity;
    if (parts.size() == 1)
        return parts.front();

    const auto isSame = [&](std::uint32_t code) { return std::ranges::equal(operands({code}), parts); };
    return {conjunctions_.intern(SequenceHash{}(parts), isSame, [&] { return add(Kind::conjunction, parts).code; })};
}

Wire Circuit::any(Wires parts) {
    for (Wire& part : parts)
        part = !part;
    return !all(std::move(parts));
}

Wire Circuit::shifted(Wire wire) {
    if (timeless(wire))
        return wire;
    if (!isShifted(wire) && isFlat(wire)) {
        // States are then made of the same few obligations, and what is learnt about one state fits more others.
        Wires parts(operands(wire).begin(), operands(wire).end());
        for (Wire& part : parts)
            part = shifted(part);
        return all(std::move(parts)).is(!wire.negated());
    }
    if (!isShifted(wire)) {
        const Wire plain = wire.is(!wire.negated());
        const Wire shift = add(Kind::shift, {&plain, 1});
        nodes_[wire.node()].shift = shift;
    }
    return nodes_[wire.node()].shift.is(!wire.negated());
}

Wire Circuit::until(Wire left, Wire right) {
    if (timeless(right) || left == falsity || left == right)
        return right;
    if (left == !right)
        left = truth;
    if (const Wire body = nodes_[right.node()].body; body != truth) {
        if (right.negated()) // a U F b is F b.
            return right;
        if (left == truth) // A finite trace has F G b if its last step has b.
            return eventually(all({last, body}));
    }
    const auto [entry, added] = untils_.try_emplace(std::uint64_t{left.code} << 32U | right.code);
    if (!added)
        return entry->second;
    if (all({left, !last}) == falsity)
        return entry->second = right;

    // The formula is its own shift's target, so that has to be filled in afterwards.
    const Wire shift = add(Kind::shift, {&truth, 1});
    const Wire formula = any({right, all({left, !last, shift})});
    operands_[nodes_[shift.node()].start] = formula;
    nodes_[formula.node()].shift = !shift;
    if (left == truth)
        nodes_[formula.node()].body = !right;
    return entry->second = formula;
}

std::optional<Wire> Circuit::invariant(Wire wire) {
    const Wire body = nodes_[wire.node()].body;
    if (body == truth)
        return std::nullopt;
    if (!wire.negated())
        return body;
    // There is one last step: F (last & b) is G (last -> b).
    const Wire goal = !body;
    if (kind(goal) == Kind::conjunction && !goal.negated() && operands(goal).front() == last)
        return any({!last, goal});
    return std::nullopt;
}

Wire Circuit::add(Kind kind, std::span<const Wire> operands) {
    // This also pays for the tables that have an entry for each wire.
    lease_.grow(4 * sizeof(Node) + 2 * operands.size_bytes());
    Node node{kind, bit(kind), static_cast<std::uint32_t>(operands_.size()),
              static_cast<std::uint32_t>(operands.size())};
    if (kind == Kind::conjunction) {
        node.leaves = 0;
        for (const Wire operand : operands)
            node.leaves |= nodes_[operand.node()].leaves;
    }
    operands_.insert(operands_.end(), operands.begin(), operands.end());
    nodes_.push_back(node);
    return {static_cast<std::uint32_t>(2 * (nodes_.size() - 1))};
}

/// Whether it is a small gate over propositions and over formulas that have a shift already.
bool Circuit::isFlat(Wire wire) const {
    return kind(wire) == Kind::conjunction && operands(wire).size() <= largestCopiedConjunction &&
           std::ranges::all_of(operands(wire), [&](Wire part) {
               return kind(part) == Kind::proposition || timeless(part) || isShifted(part);
           });
}

void Circuit::flatten(Wires& parts) const {
    for (std::size_t i = parts.size(); i-- > 0;) {
        const Wire part = parts[i];
        if (part.negated() || kind(part) != Kind::conjunction || isShifted(part) ||
            operands(part).size() > largestCopiedConjunction)
            continue;
        parts[i] = parts.back();
        parts.pop_back();
        parts.insert(parts.end(), operands(part).begin(), operands(part).end());
    }
}

} // namespace accltl::ltlf
