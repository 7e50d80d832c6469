#include "grounding/precedence.h"

namespace accltl::grounding {

Wire Precedence::precedes(const SkolemRow& earlier, const SkolemRow& later) {
    if (earlier.number == later.number)
        return Circuit::falsity;
    const auto [entry, added] = propositions_.try_emplace(std::minmax(earlier.number, later.number));
    if (added)
        entry->second = vocabulary_.circuit.proposition();
    return entry->second.is(earlier.number < later.number);
}

std::optional<std::vector<const SkolemRow*>> Precedence::sorted(const Letter& letter) {
    const std::deque<SkolemRow>& rows = vocabulary_.rows();
    std::vector<std::vector<const SkolemRow*>> waitsFor(rows.size());
    vocabulary_.budget.poll(1 + propositions_.size() / 8);
    for (const auto& [pair, inOrder] : propositions_)
        if (ltlf::needs(letter, inOrder))
            waitsFor[pair.second].push_back(&rows[pair.first]);
        else if (ltlf::needs(letter, !inOrder))
            waitsFor[pair.first].push_back(&rows[pair.second]);

    // Depth first: a row is placed once all that it waits for are.
    enum class Mark : std::uint8_t { unseen, waiting, placed };
    std::vector<Mark> marks(rows.size());
    std::vector<const SkolemRow*> order;
    bool cyclic = false;
    for (const SkolemRow& start : rows)
        for (std::vector<const SkolemRow*> stack{&start}; !stack.empty() && marks[start.number] != Mark::placed;) {
            const SkolemRow& row = *stack.back();
            marks[row.number] = Mark::waiting;
            if (waitsFor[row.number].empty()) {
                marks[row.number] = Mark::placed;
                order.push_back(&row);
                stack.pop_back();
                continue;
            }
            const SkolemRow& earlier = *waitsFor[row.number].back();
            waitsFor[row.number].pop_back();
            if (marks[earlier.number] == Mark::unseen) {
                stack.push_back(&earlier);
            } else if (marks[earlier.number] == Mark::waiting) {
                Wires broken{!precedes(earlier, row)};
                for (std::size_t i = stack.size() - 1; stack[i] != &earlier; --i)
                    broken.push_back(!precedes(*stack[i], *stack[i - 1]));
                vocabulary_.always(std::move(broken));
                cyclic = true;
            }
        }
    return cyclic ? std::nullopt : std::optional(std::move(order));
}

} // namespace accltl::grounding
