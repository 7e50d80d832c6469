#pragma once

#include "decide/decide.h"
#include "kit/random_specification.h"
#include "kit/specifications.h"

namespace accltl::test {

/// Far more than a small decidable check takes, and little enough to end an undecidable one in a moment.
constexpr Limits ampleEffort{.effort = 2'000'000};

inline Result resultOf(const Specification& specification, std::string_view check, const Limits& limits = ampleEffort) {
    Budget budget(limits);
    return decide(specification, checkNamed(specification, check), budget);
}

/// AccLTL+, the 0-ary fragments with inequality, and all that there is.
inline Ingredients ingredientsFor(unsigned seed) {
    return {.dataflow = seed % 3 != 1, .negatedBindings = seed % 3 == 2, .inequality = seed % 3 != 0};
}

} // namespace accltl::test
