#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace accltl {

/// What `text(item)` gives for each item, with the separator between them.
template <class Items, class Printer = std::identity>
std::string joined(const Items& items, std::string_view separator, Printer text = {}) {
    std::string result;
    std::string_view before;
    for (const auto& item : items)
        result.append(std::exchange(before, separator)).append(std::invoke(text, item));
    return result;
}

} // namespace accltl
