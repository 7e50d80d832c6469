#pragma once

#include <cstddef>
#include <functional>

namespace accltl {

constexpr std::size_t mixHash(std::size_t seed, std::size_t value) {
    const std::size_t mixed = (seed ^ value) * 0x9e3779b97f4a7c15U;
    return mixed ^ (mixed >> 29U);
}

/// Hashes a sequence of hashable items, for unordered containers that have vectors as keys.
struct SequenceHash {
    template <class Sequence>
    std::size_t operator()(const Sequence& items) const {
        std::size_t seed = items.size();
        for (const auto& item : items)
            seed = mixHash(seed, std::hash<typename Sequence::value_type>{}(item));
        return seed;
    }
};

} // namespace accltl
