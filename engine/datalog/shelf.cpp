#include "datalog/shelf.h"

#include <algorithm>

namespace accltl::datalog {
namespace {

constexpr std::size_t mostItemsScanned = 32;

} // namespace

/// All that is not a constant has one key for each position.
std::uint64_t Shelf::keyOf(const Tuple& head, std::size_t position) {
    return (std::uint64_t{position} << 32U) | (head[position].isConstant() ? head[position].index() : none);
}

void Shelf::add(Number item, const Tuple& head) {
    entries_.push_back({item, &head});
    if (indexed()) {
        index(entries_.back());
    } else if (entries_.size() > mostItemsScanned) {
        index_ = std::make_unique<decltype(index_)::element_type>();
        for (const Entry& entry : entries_)
            index(entry);
    }
}

void Shelf::index(const Entry& entry) {
    for (std::size_t position = 0; position < entry.head->size(); ++position)
        (*index_)[keyOf(*entry.head, position)].push_back(entry.item);
}

void Shelf::remove(Number item) {
    const auto entry = std::ranges::find(entries_, item, &Entry::item);
    for (std::size_t position = 0; indexed() && position < entry->head->size(); ++position)
        std::erase((*index_)[keyOf(*entry->head, position)], item);
    entries_.erase(entry);
}

void Shelf::near(const Tuple& probe, std::vector<Number>& found) const {
    found.clear();
    const auto constant = std::ranges::find_if(probe, &Symbol::isConstant);
    if (!indexed() || constant == probe.end()) {
        std::ranges::transform(entries_, std::back_inserter(found), &Entry::item);
        return;
    }
    const std::uint64_t same = keyOf(probe, static_cast<std::size_t>(constant - probe.begin()));
    for (const std::uint64_t key : {same, same | none})
        if (const auto items = index_->find(key); items != index_->end())
            found.insert(found.end(), items->second.begin(), items->second.end());
}

} // namespace accltl::datalog
