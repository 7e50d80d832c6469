#include "automata/ways.h"

#include "support/sorted.h"

namespace accltl {
namespace {

bool consistent(const Way& way) {
    return std::ranges::adjacent_find(way, [](const Demand& a, const Demand& b) {
               return a.kind == b.kind && a.subject == b.subject && a.slot == b.slot;
           }) == way.end();
}

/// A bit for each demand, which rules out most subset tests at once.
std::uint64_t signatureOf(const Way& way) {
    std::uint64_t signature = 0;
    for (const Demand& demand : way)
        signature |= std::uint64_t{1} << (mixHash(mixHash(static_cast<std::size_t>(demand.kind), demand.subject << 2U),
                                                  demand.slot * 2 + demand.value) %
                                          64);
    return signature;
}

} // namespace

Ways WayAlgebra::all(const std::vector<const Ways*>& parts) {
    // The parts that leave no choice come first and at once: a long conjunction is mostly those, and they prune the
    // rest.
    Way forced;
    for (const Ways* part : parts) {
        if (part->empty())
            return {};
        if (part->size() == 1)
            forced.insert(forced.end(), part->front().begin(), part->front().end());
    }
    budget_.poll(1 + forced.size() / 8);
    sortUnique(forced);
    if (!consistent(forced))
        return {};
    Ways ways{std::move(forced)};
    for (const Ways* part : parts)
        if (part->size() > 1)
            ways = product(ways, *part);
    return ways;
}

Ways WayAlgebra::any(const std::vector<const Ways*>& parts) {
    Ways ways;
    for (const Ways* part : parts)
        ways.insert(ways.end(), part->begin(), part->end());
    return minimal(std::move(ways));
}

Ways WayAlgebra::product(const Ways& first, const Ways& second) {
    Lease lease(budget_);
    Ways ways;
    for (const Way& left : first)
        for (const Way& right : second) {
            budget_.poll(1 + left.size() / 32);
            Way both;
            both.reserve(left.size() + right.size());
            std::ranges::set_union(left, right, std::back_inserter(both));
            if (!consistent(both))
                continue;
            lease.grow(2 * sizeof(Way) + both.capacity() * sizeof(Demand));
            ways.push_back(std::move(both));
        }
    return minimal(std::move(ways));
}

Ways WayAlgebra::minimal(Ways ways) {
    std::ranges::stable_sort(ways, {}, &Way::size);
    Ways kept;
    std::vector<std::uint64_t> signatures;
    for (Way& way : ways) {
        budget_.poll(1 + kept.size() / 256);
        const std::uint64_t signature = signatureOf(way);
        bool needless = false;
        for (std::size_t i = 0; i < kept.size() && !needless; ++i)
            needless = (signatures[i] & ~signature) == 0 && std::ranges::includes(way, kept[i]);
        if (needless)
            continue;
        if (kept.size() == mostWays_) {
            cut_ = true;
            break;
        }
        kept.push_back(std::move(way));
        signatures.push_back(signature);
    }
    return kept;
}

} // namespace accltl
