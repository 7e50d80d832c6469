#pragma once

#include "support/budget.h"

#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <unordered_map>
#include <vector>

namespace accltl {

/// Facts over plain numbers, indexed by every value, and the search for homomorphisms into them.
class Database {
public:
    using Number = std::uint32_t;
    static constexpr Number unbound = std::numeric_limits<Number>::max();

    /// What one position of a fact must hold: a given value, or the value of a variable.
    struct Cell {
        Number position = 0;
        bool isVariable = false;
        Number number = 0;
        auto operator<=>(const Cell&) const = default;
    };

    /// Asks for a fact of the predicate whose tag lies between `earliest` and `latest`.
    struct Goal {
        Number predicate = 0;
        std::vector<Cell> cells;
        Number earliest = 0;
        Number latest = unbound;
        auto operator<=>(const Goal&) const = default;
    };

    /// Gets the fact that each goal matched, and returns true to end the search.
    using Visitor = std::function<bool(std::span<const Number> facts)>;

    /// Facts are numbered in the order of adding. The tag is the caller's, such as the step that revealed the fact.
    Number add(Number predicate, std::span<const Number> row, Number tag = 0);
    /// Forgets all facts but the first `count`.
    void truncate(std::size_t count);

    std::size_t size() const { return facts_.size(); }
    Number predicate(Number fact) const { return facts_[fact].predicate; }
    Number tag(Number fact) const { return facts_[fact].tag; }
    std::span<const Number> row(Number fact) const { return {values_.data() + facts_[fact].start, facts_[fact].width}; }

    /// Visits each way to give values to the `unbound` variables of the assignment so that all the goals are facts.
    /// If the visitor ends the search, this returns true and leaves that match in the assignment.
    /// The visitor must not change the database.
    bool forEachMatch(std::span<const Goal> goals, std::vector<Number>& assignment, Budget& budget,
                      const Visitor& visit) const;
    /// Whether there is a match. Goals that share no unbound variable are solved apart.
    bool matches(std::span<const Goal> goals, std::vector<Number> assignment, Budget& budget) const;

private:
    class Search;

    struct Entry {
        Number predicate;
        Number tag;
        Number start;
        Number width;
    };

    std::span<const Number> candidates(Number predicate, Number position, Number value) const;

    std::vector<Entry> facts_;
    std::vector<Number> values_;
    /// By a hash of predicate, position and value, so a list may hold a few facts too many.
    std::unordered_map<std::uint64_t, std::vector<Number>> index_;
};

} // namespace accltl
