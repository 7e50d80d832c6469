// The next atom is always one that shares a value with those before it and brings the fewest new ones. Among equals,
// it is the one reached last, so that chains and cycles are walked along and few values have to be carried.

#include "replay/join_order.h"

#include <algorithm>
#include <queue>
#include <tuple>

namespace accltl::evaluator {
namespace {

class JoinPlanner {
public:
    JoinPlanner(const Conjunction& query, std::size_t sought)
        : query_(query), slots_(query.variables.size() + sought), open_(query.atoms.size()),
          placed_(query.atoms.size()) {}

    JoinOrder plan() && {
        for (const Atom& atom : query_.atoms)
            for (const Argument& argument : atom.arguments)
                if (Slot* slot = slotFor(argument.term); slot != nullptr && atom.isBind())
                    slot->setAfter = 0;
        for (std::size_t i = query_.atoms.size(); i-- > 0;)
            if (!query_.atoms[i].isBind())
                enlist(i);
        while (!queue_.empty()) {
            const std::size_t atom = std::get<3>(queue_.top());
            queue_.pop();
            if (!placed_[atom])
                place(atom);
        }
        addInequalities();
        addCarriedSlots();
        return std::move(order_);
    }

private:
    struct Slot {
        /// How many levels have been matched when it has its value.
        std::optional<std::size_t> setAfter;
        std::size_t lastRead = 0;
        std::vector<std::size_t> atoms;
    };

    Slot* slotFor(Term term) {
        return term.isConstant() || slotOf(query_, term) >= slots_.size() ? nullptr : &slots_[slotOf(query_, term)];
    }

    void enlist(std::size_t atom) {
        for (const Argument& argument : query_.atoms[atom].arguments)
            if (Slot* slot = slotFor(argument.term); slot != nullptr && !slot->setAfter) {
                slot->atoms.push_back(atom);
                ++open_[atom];
            }
        offer(atom);
    }

    void offer(std::size_t atom) {
        const bool anchored = open_[atom] == 0 || open_[atom] < query_.atoms[atom].arguments.size();
        queue_.emplace(anchored, -static_cast<std::ptrdiff_t>(open_[atom]), ++clock_, atom);
    }

    void place(std::size_t atom) {
        placed_[atom] = true;
        const std::size_t depth = order_.levels.size();
        JoinOrder::Level& level = order_.levels.emplace_back();
        level.atom = &query_.atoms[atom];
        for (const Argument& argument : level.atom->arguments) {
            Slot* slot = slotFor(argument.term);
            level.given.push_back(slot == nullptr || (slot->setAfter && *slot->setAfter <= depth));
            level.sets.push_back(slot != nullptr && !slot->setAfter);
            if (slot == nullptr)
                continue;
            slot->lastRead = depth;
            if (!level.sets.back())
                continue;
            slot->setAfter = depth + 1;
            for (const std::size_t other : slot->atoms) {
                --open_[other];
                offer(other);
            }
        }
    }

    void addInequalities() {
        for (const Comparison& pair : query_.inequalities) {
            std::size_t after = 0;
            for (const Term term : {pair.left, pair.right})
                if (const Slot* slot = slotFor(term))
                    after = std::max(after, slot->setAfter.value_or(0));
            (after == 0 ? order_.inequalities : order_.levels[after - 1].inequalities).push_back(pair);
            for (const Term term : {pair.left, pair.right})
                if (Slot* slot = slotFor(term); slot != nullptr && after > 0)
                    slot->lastRead = std::max(slot->lastRead, after - 1);
        }
    }

    void addCarriedSlots() {
        for (std::uint32_t i = 0; i < slots_.size(); ++i) {
            const std::size_t end = i < query_.variables.size() ? slots_[i].lastRead + 1 : order_.levels.size();
            if (slots_[i].setAfter > std::size_t{0})
                for (std::size_t depth = *slots_[i].setAfter; depth < end; ++depth)
                    order_.levels[depth].carried.push_back(i);
        }
    }

    using Offer = std::tuple<bool, std::ptrdiff_t, std::size_t, std::size_t>;

    const Conjunction& query_;
    std::vector<Slot> slots_;
    /// For each atom, how many of its arguments have no value yet.
    std::vector<std::size_t> open_;
    std::vector<bool> placed_;
    std::priority_queue<Offer> queue_;
    std::size_t clock_ = 0;
    JoinOrder order_;
};

} // namespace

JoinOrder joinOrderOf(const Conjunction& query, std::size_t sought) {
    return JoinPlanner(query, sought).plan();
}

} // namespace accltl::evaluator
