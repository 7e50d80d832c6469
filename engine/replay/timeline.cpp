#include "replay/timeline.h"

namespace accltl::evaluator {

Timeline::Timeline(const Record& record, const Selection& selection)
    : positions_(record.whole().steps.size(), never), arrivals_(record.factCount()) {
    for (const std::uint32_t step : selection.steps)
        positions_[step] = length_++;
    for (const FactId fact : record.facts())
        if (record.initial(fact))
            arrivals_[fact].add(0);
    for (const Delivery& delivery : selection.deliveries)
        if (positions_[delivery.step] != never)
            arrivals_[delivery.fact].add(positions_[delivery.step] + 1);
}

} // namespace accltl::evaluator
