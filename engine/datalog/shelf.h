#pragma once

#include "datalog/program.h"

#include <memory>
#include <unordered_map>

namespace accltl::datalog {

/// The items of one table of the fixpoint. Once they are many, they are indexed by the constants of their heads.
class Shelf {
public:
    /// The head has to outlive the shelf.
    void add(Number item, const Tuple& head);
    void remove(Number item);
    bool indexed() const { return index_ != nullptr; }

    /// Replaces `found` by the items, less some of those whose heads have other constants than the probe.
    void near(const Tuple& probe, std::vector<Number>& found) const;

private:
    struct Entry {
        Number item;
        const Tuple* head;
    };

    static std::uint64_t keyOf(const Tuple& head, std::size_t position);
    void index(const Entry& entry);

    std::vector<Entry> entries_;
    std::unique_ptr<std::unordered_map<std::uint64_t, std::vector<Number>>> index_;
};

} // namespace accltl::datalog
