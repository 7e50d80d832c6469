#pragma once

#include "support/budget.h"

#include <memory>
#include <span>

namespace accltl::ltlf {

/// An incremental SAT solver that works within a Budget. A literal is a variable's number, or its negative.
class Sat {
public:
    explicit Sat(Budget& budget);
    ~Sat();

    /// The solver leaves a variable false unless it has a reason not to.
    int variable() { return ++variables_; }
    void add(std::span<const int> clause);
    void add(std::initializer_list<int> clause) { add(std::span(clause)); }

    /// The assumptions, and the extra clause unless it is empty, hold for this call only. Throws Exhausted.
    bool solve(std::span<const int> assumptions, std::span<const int> extraClause = {});
    /// After a model was found, and before anything is added.
    bool holds(int literal) const;
    /// After none was found: whether the proof used this assumption.
    bool blamed(int assumption) const;

private:
    class Backend;

    void chargeMemory();

    Budget& budget_;
    Lease lease_;
    std::unique_ptr<Backend> backend_;
    int variables_ = 0;
    std::size_t clauseBytes_ = 0;
};

} // namespace accltl::ltlf
