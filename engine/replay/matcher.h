#pragma once

#include "replay/join_order.h"
#include "replay/timeline.h"

#include <functional>

namespace accltl::evaluator {

/// Finds the matches of one conjunctive query in the paths of one record.
class Matcher {
public:
    /// `sought` is the number of parameters for forEachAnswer, and 0 for the other searches.
    Matcher(const Conjunction& query, std::size_t sought, const Record& record, Budget& budget);

    /// Whether the query holds at a selected step, which must use the method of its `bind` atoms.
    bool holdsAt(const Timeline& timeline, std::size_t step, const Numbers& parameters);
    /// The position from which on a query without `bind` atoms holds, or `never`.
    Time holdsFrom(const Timeline& timeline, const Numbers& parameters);
    /// Offers the answers of a query without `bind` atoms at the last step, until one is accepted.
    bool forEachAnswer(const Timeline& timeline, const std::function<bool(const Numbers&)>& accept);

private:
    struct Cursor {
        std::span<const FactId> left;
        FactId current;
    };

    bool begin(const Numbers& parameters);
    bool bind(const Numbers& binding);
    bool search(const Timeline& timeline, Time position, const std::function<bool()>& accept);
    std::span<const FactId> candidates(std::size_t depth) const;
    bool advance(std::size_t depth, const Timeline& timeline, Time position);
    Numbers situation(std::size_t depth) const;
    Number valueOf(Term term) const { return term.isConstant() ? term.index : slots_[slotOf(query_, term)]; }
    bool differ(const std::vector<Comparison>& inequalities) const;

    const Conjunction& query_;
    std::size_t sought_;
    const Record& record_;
    Budget& budget_;
    JoinOrder order_;
    Numbers slots_;
    std::vector<Cursor> cursors_;
};

} // namespace accltl::evaluator
