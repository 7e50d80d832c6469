#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace accltl {

/// The place of an item in a Table. Ids of different things do not convert to each other.
template <class Tag>
struct Id {
    std::uint32_t index = 0;

    constexpr Id() = default;
    constexpr explicit Id(std::size_t place) : index(static_cast<std::uint32_t>(place)) {}
    auto operator<=>(const Id&) const = default;
};

/// The ids from 0 up to a size, for range-based loops.
template <class Key>
class IdRange {
public:
    struct Iterator {
        Key id;
        Key operator*() const { return id; }
        void operator++() { ++id.index; }
        bool operator==(const Iterator&) const = default;
    };

    explicit IdRange(std::size_t size) : size_(size) {}
    Iterator begin() const { return {Key(0)}; }
    Iterator end() const { return {Key(size_)}; }

private:
    std::size_t size_;
};

/// A vector that is indexed by one kind of id.
template <class Key, class Item>
class Table {
public:
    Table() = default;
    explicit Table(std::size_t size, const Item& item = {}) : items_(size, item) {}

    Key add(Item item) {
        items_.push_back(std::move(item));
        return Key(items_.size() - 1);
    }
    decltype(auto) operator[](Key id) { return items_[id.index]; }
    decltype(auto) operator[](Key id) const { return items_[id.index]; }
    IdRange<Key> ids() const { return IdRange<Key>(items_.size()); }
    std::size_t size() const { return items_.size(); }
    bool empty() const { return items_.empty(); }
    auto begin() { return items_.begin(); }
    auto end() { return items_.end(); }
    auto begin() const { return items_.begin(); }
    auto end() const { return items_.end(); }
    bool operator==(const Table&) const = default;

private:
    std::vector<Item> items_;
};

} // namespace accltl

template <class Tag>
struct std::hash<accltl::Id<Tag>> {
    std::size_t operator()(accltl::Id<Tag> id) const noexcept { return id.index; }
};
