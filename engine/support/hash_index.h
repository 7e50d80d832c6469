#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace accltl {

/// Finds items that are stored elsewhere, under numbers, by their hashes. It allocates nothing for each item.
class HashIndex {
public:
    /// The number of an item with this hash for which `isSame` holds. If there is none, `store` gives a new number.
    template <class IsSame, class Store>
    std::uint32_t intern(std::size_t fullHash, IsSame isSame, Store store) {
        if (2 * count_ >= slots_.size())
            grow();
        const auto hash = static_cast<std::uint32_t>(fullHash);
        Slot& slot = probe(hash, [&](const Slot& taken) { return taken.hash == hash && isSame(taken.number); });
        if (slot.number == vacant) {
            slot = {hash, store()};
            ++count_;
        }
        return slot.number;
    }

private:
    static constexpr std::uint32_t vacant = ~0U;
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t number = vacant;
    };

    template <class Accept>
    Slot& probe(std::uint32_t hash, Accept accept) {
        for (std::size_t place = hash;; ++place)
            if (Slot& slot = slots_[place & (slots_.size() - 1)]; slot.number == vacant || accept(slot))
                return slot;
    }

    void grow() {
        for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(slots_.empty() ? 16 : 2 * slots_.size())))
            if (slot.number != vacant)
                probe(slot.hash, [](const Slot&) { return false; }) = slot;
    }

    /// Their number is a power of two.
    std::vector<Slot> slots_;
    std::size_t count_ = 0;
};

} // namespace accltl
