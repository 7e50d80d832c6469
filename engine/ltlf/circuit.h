#pragma once

#include "support/budget.h"
#include "support/hash_index.h"

#include <compare>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

namespace accltl::ltlf {

/// A formula of a Circuit: one of its nodes, or the negation of one.
struct Wire {
    std::uint32_t code = 0;

    std::uint32_t node() const { return code >> 1U; }
    bool negated() const { return (code & 1U) != 0; }
    constexpr Wire operator!() const { return {code ^ 1U}; }
    /// This wire if `value` is true, else its negation.
    Wire is(bool value) const { return value ? *this : !*this; }
    auto operator<=>(const Wire&) const = default;
};

using Wires = std::vector<Wire>;

/// Formulas of propositional LTL on finite traces, each stored once. Temporal operators are kept unrolled by one
/// step: `a U b` is `b | (a & !last & shifted(a U b))`. So a formula is a boolean function of one step's leaves.
class Circuit {
public:
    enum class Kind : std::uint8_t { proposition, rigid, shift, conjunction };

    static constexpr Wire truth{0}, falsity{1};
    /// Holds at the last step and at no other.
    static constexpr Wire last{2};

    explicit Circuit(Budget& budget);

    /// A new proposition, with a value of its own at each step.
    Wire proposition();
    /// A new proposition with one value for the whole trace.
    Wire rigid();

    Wire all(Wires parts);
    Wire any(Wires parts);
    Wire equivalent(Wire left, Wire right) { return all({any({!left, right}), any({left, !right})}); }

    /// The value at the next step. At the last step it is free, so that a proposition can serve as a latch.
    Wire shifted(Wire wire);
    Wire next(Wire wire) { return all({shifted(wire), !last}); }
    Wire weakNext(Wire wire) { return !next(!wire); }
    Wire until(Wire left, Wire right);
    Wire release(Wire left, Wire right) { return !until(!left, !right); }
    Wire eventually(Wire wire) { return until(truth, wire); }
    Wire always(Wire wire) { return !eventually(!wire); }

    std::size_t wireCount() const { return 2 * nodes_.size(); }
    Kind kind(Wire wire) const { return nodes_[wire.node()].kind; }
    /// Those of the wire's node, whatever its sign. They stay valid until the next node is made.
    std::span<const Wire> operands(Wire wire) const {
        return {operands_.data() + nodes_[wire.node()].start, nodes_[wire.node()].size};
    }
    /// Of a shift: what it asks of the next step.
    Wire target(Wire shift) const { return operands(shift).front().is(!shift.negated()); }
    /// Whether it is made of rigid propositions alone.
    bool timeless(Wire wire) const { return (nodes_[wire.node()].leaves & ~bit(Kind::rigid)) == 0; }
    /// Whether it asks nothing of other steps.
    bool local(Wire wire) const { return (nodes_[wire.node()].leaves & ~bit(Kind::proposition)) == 0; }
    /// Whether some formula has asked for it at a next step.
    bool isShifted(Wire wire) const { return nodes_[wire.node()].shift != truth; }
    /// The formula that holds at every step exactly if this one holds at the first, where that is plain to see.
    std::optional<Wire> invariant(Wire wire);

private:
    struct Node {
        Kind kind = Kind::conjunction;
        /// The kinds of leaves below it, a bit for each.
        std::uint8_t leaves = 0;
        std::uint32_t start = 0;
        std::uint32_t size = 0;
        Wire shift = truth;
        /// Of `G body`.
        Wire body = truth;
    };

    static constexpr std::uint8_t bit(Kind kind) { return 1U << static_cast<unsigned>(kind); }
    Wire add(Kind kind, std::span<const Wire> operands);
    bool isFlat(Wire wire) const;
    void flatten(Wires& parts) const;

    Budget& budget_;
    Lease lease_;
    std::vector<Node> nodes_;
    Wires operands_;
    HashIndex conjunctions_;
    std::unordered_map<std::uint64_t, Wire> untils_;
};

} // namespace accltl::ltlf

template <>
struct std::hash<accltl::ltlf::Wire> {
    std::size_t operator()(accltl::ltlf::Wire wire) const noexcept { return wire.code; }
};
