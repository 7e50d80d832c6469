#pragma once

#include "decide/result.h"

namespace accltl {

/// Decides one check, which need not be one of the file's own, and explains the verdict. It never throws:
/// an exhausted budget or an internal error is `unknown`.
Result decide(const Specification& specification, const Check& check, Budget& budget);

/// A replayed path, or nothing once it is proved that there is none. Throws Exhausted if neither is found in time.
std::optional<Path> findPath(const Problem& problem, Budget& budget);

/// A witness that differs from each of those given, in its methods or its shape; nothing if none was found.
std::optional<Path> anotherWitness(const Specification& specification, const Check& check,
                                   const std::vector<Path>& seen, Budget& budget);

} // namespace accltl
