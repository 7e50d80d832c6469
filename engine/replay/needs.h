#pragma once

#include "replay/breach.h"
#include "replay/timeline.h"

namespace accltl::evaluator {

/// Something that groundedness, a flow or an order asks for before a step.
struct Need {
    std::uint32_t step = 0;
    Breach::Kind kind = Breach::Kind::grounded;
    /// The slot of the binding for groundedness, else the index of the flow or the order.
    std::uint32_t subject = 0;
    /// An index into the supplies, which equal needs share.
    std::uint32_t supply = 0;
};

struct Supply {
    Arrivals arrivals;
    /// The fact that comes first; none for the use of a method.
    std::optional<FactId> fact;
};

/// The needs of a record's steps, and what could meet each.
class Needs {
public:
    Needs(const Problem& problem, const Record& record, Budget& budget);

    const std::vector<Need>& all() const { return needs_; }
    std::vector<Supply> supplies(const Timeline& timeline) const;
    /// For each position of the timeline, the first position at which its step would have been allowed.
    std::vector<Time> allowedFrom(const Timeline& timeline) const;

private:
    /// Any one of these will do.
    struct Suppliers {
        std::vector<FactId> facts;
        std::span<const std::uint32_t> steps;
    };

    void addGroundedness(const Problem& problem, const Record& record, Budget& budget);
    void addFlow(const Flow& flow, std::uint32_t rule, const Record& record, Budget& budget);
    void addOrder(const Order& order, std::uint32_t rule, const Record& record, Budget& budget);

    std::vector<Need> needs_;
    std::vector<Suppliers> suppliers_;
};

} // namespace accltl::evaluator
