#pragma once

#include "decide/result.h"

namespace accltl {

/// The constraints of a check that a core is chosen from. Flows and orders unlock steps, so without them a `relevant`
/// check could lose witnesses: there they are always assumed.
std::vector<ConstraintId> liftableConstraints(const Specification& specification, const Check& check);

/// The check with every liftable constraint lifted but those given, which are in order.
Check keepingOnly(const Specification& specification, Check check, const std::vector<ConstraintId>& kept);

/// A core for a check whose problem has no path. Each search may use `effort`; one that does not end, or the end of
/// the budget, leaves a core that suffices but is not marked minimal.
Core findCore(const Specification& specification, const Check& check, const Problem& problem, std::uint64_t effort,
              Budget& budget);

} // namespace accltl
