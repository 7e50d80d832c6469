#pragma once

#include "decide/result.h"

namespace accltl {

/// For a check whose problem has no path: that the constraints leave no path at all, or that an access came out
/// irrelevant although the query cannot do without it. Each search may use `effort`, and warns only of what it proves.
std::optional<Diagnostic> warningOfNoPath(const Specification& specification, const Check& check,
                                          const Problem& problem, std::uint64_t effort, Budget& budget);

/// For a `possible` check: the constraints and the promises of methods that it ignores.
std::optional<Diagnostic> warningOfIgnoredRules(const Specification& specification, const Check& check);

} // namespace accltl
