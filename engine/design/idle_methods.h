#pragma once

#include "model/specification.h"

#include <vector>

namespace accltl {

/// A method that could be dropped, or that needs mending.
struct IdleMethod {
    enum class Cause : std::uint8_t {
        unusable, ///< no grounded path can use it, even with the constants of every query
        unneeded, ///< it can be used, but matters to no query
    };

    MethodId method;
    Cause cause = Cause::unusable;
    /// One sentence, which names the method.
    Message explanation;
};

/// In order of declaration. It searches nothing, so it needs no budget. With no query, no method is called unneeded.
std::vector<IdleMethod> idleMethods(const Specification& specification);

} // namespace accltl
