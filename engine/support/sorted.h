#pragma once

#include <algorithm>
#include <vector>

namespace accltl {

/// Makes a set of a vector: in order, and without repeats.
template <class Item>
void sortUnique(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace accltl
