#pragma once

#include "model/problem.h"
#include "support/budget.h"

namespace accltl {

/// A witness that differs from each of those given, in its methods or its shape; nothing if none was found.
std::optional<Path> anotherWitness(const Specification& specification, const Check& check,
                                   const std::vector<Path>& seen, Budget& budget);

} // namespace accltl
