#include "stages/lookahead.h"

#include <algorithm>

namespace accltl {

bool hasFallen(const Guard& guard, const std::vector<ConjunctionId>& fallen) {
    return std::ranges::any_of(fallen,
                               [&](ConjunctionId query) { return std::ranges::binary_search(guard.downfalls, query); });
}

std::optional<Standing> Lookahead::after(Standing standing, EdgeId edge) {
    budget_.poll();
    if (nogoods_.closed(edge) || hasFallen(automaton_.guardOf(edge), standing.fallen) ||
        !nogoods_.advance(standing.progress, automaton_[edge].guard))
        return std::nullopt;
    standing.state = automaton_[edge].target;
    return standing;
}

std::optional<std::size_t> Lookahead::distance(const Standing& start) {
    if (automaton_[start.state].accepting)
        return 0;
    if (std::exchange(lessonsSeen_, nogoods_.lessons()) != nogoods_.lessons()) {
        distances_.clear();
        lease_.shrink(lease_.bytes());
    }
    if (const auto known = distances_.find(start); known != distances_.end())
        return known->second;
    return search(start);
}

/// Breadth first. It learns the distance of each standing on the way found or, if there is none, of all that it met.
std::optional<std::size_t> Lookahead::search(const Standing& start) {
    const std::size_t bytes =
        3 * sizeof(Standing) + sizeof(std::uint32_t) * (start.fallen.size() + start.progress.size());
    Lease lease(budget_);
    std::map<Standing, const Standing*> cameFrom{{start, nullptr}};
    std::vector<const Standing*> order{&cameFrom.begin()->first};
    for (std::size_t next = 0; next < order.size(); ++next)
        for (const EdgeId edge : automaton_.edgesFrom(order[next]->state)) {
            std::optional<Standing> reached = after(*order[next], edge);
            if (!reached)
                continue;
            if (automaton_[reached->state].accepting) {
                std::size_t steps = 0;
                for (const Standing* on = order[next]; on != nullptr; on = cameFrom.at(*on)) {
                    lease_.grow(bytes);
                    distances_[*on] = ++steps;
                }
                return steps;
            }
            if (const auto known = distances_.find(*reached); known != distances_.end() && !known->second)
                continue;
            if (const auto [entry, added] = cameFrom.try_emplace(std::move(*reached), order[next]); added) {
                lease.grow(bytes);
                order.push_back(&entry->first);
            }
        }
    lease_.grow(order.size() * bytes);
    for (const Standing* hopeless : order)
        distances_[*hopeless] = std::nullopt;
    return std::nullopt;
}

} // namespace accltl
