#pragma once

#include "support/id.h"

#include <optional>
#include <string_view>

namespace accltl {

/// The first item with this name.
template <class Key, class Item>
std::optional<Key> idNamed(const Table<Key, Item>& items, std::string_view name) {
    for (const Key id : items.ids())
        if (items[id].name == name)
            return id;
    return std::nullopt;
}

/// The items at these positions, in that order: a row's binding, for instance.
template <class Items>
std::vector<typename Items::value_type> itemsAt(const Items& items, const std::vector<std::uint32_t>& positions) {
    std::vector<typename Items::value_type> picked;
    picked.reserve(positions.size());
    for (const std::uint32_t position : positions)
        picked.push_back(items[position]);
    return picked;
}

} // namespace accltl
