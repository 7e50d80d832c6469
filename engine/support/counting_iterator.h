#pragma once

#include <cstddef>
#include <iterator>

namespace accltl {

/// Walks a text and counts its steps, which tells how far a parser has read that does not say so itself.
struct CountingIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* at = nullptr;
    std::size_t* steps = nullptr;

    reference operator*() const { return *at; }
    CountingIterator& operator++() {
        ++at;
        ++*steps;
        return *this;
    }
    bool operator==(const CountingIterator& other) const { return at == other.at; }
};

} // namespace accltl
