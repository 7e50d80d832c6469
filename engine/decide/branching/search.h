#pragma once

#include "decide/search_log.h"

namespace accltl {

/// Decides a `possible` check (Section 5.2). The tree has a step for each EX that the formula needs, and each AX that
/// it needs has been proved. Nothing is returned once it is proved that there is no tree. Throws Exhausted.
std::optional<Tree> findTree(const Specification& specification, const Check& check, Budget& budget, SearchLog& log);

} // namespace accltl
