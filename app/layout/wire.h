// How a value crosses to or from a helper program: numbers separated by spaces, with each list after its length.
// Both ends come from one build, so the format is promised to nobody.
#pragma once

#include <optional>
#include <sstream>
#include <tuple>
#include <type_traits>

namespace accltl {

/// A struct takes part by having `wireFields`, which ties its members, or its own overloads of these two.
template <class Item>
void writeWire(std::ostream& out, Item& item) {
    if constexpr (std::is_arithmetic_v<Item>) {
        out << item << ' ';
    } else if constexpr (std::is_enum_v<Item>) {
        out << static_cast<int>(item) << ' ';
    } else if constexpr (requires { item.size(); }) {
        out << item.size() << ' ';
        for (auto& element : item)
            writeWire(out, element);
    } else {
        std::apply([&](auto&... field) { (writeWire(out, field), ...); }, wireFields(item));
    }
}

template <class Item>
void readWire(std::istream& in, Item& item) {
    if constexpr (std::is_arithmetic_v<Item>) {
        in >> item;
    } else if constexpr (std::is_enum_v<Item>) {
        int number = 0;
        in >> number;
        item = static_cast<Item>(number);
    } else if constexpr (requires { item.size(); }) {
        std::size_t size = 0;
        for (in >> size; in && item.size() < size;)
            if constexpr (requires { item.ids(); })
                readWire(in, item[item.add({})]);
            else
                readWire(in, item.emplace_back());
    } else {
        std::apply([&](auto&... field) { (readWire(in, field), ...); }, wireFields(item));
    }
}

template <class Item>
std::string toWire(Item item) {
    std::ostringstream out;
    out.precision(9);
    writeWire(out, item);
    return out.str();
}

template <class Item>
std::optional<Item> fromWire(std::istream& in) {
    Item item;
    readWire(in, item);
    return in ? std::optional(std::move(item)) : std::nullopt;
}

} // namespace accltl
