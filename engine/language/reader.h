#pragma once

#include "model/specification.h"

#include <string_view>
#include <vector>

namespace accltl {

struct Reading {
    /// What could be understood. Its checks may be run only if there is no error.
    Specification specification;
    /// In order of place.
    std::vector<Diagnostic> diagnostics;
};

/// Reads decoded .accltl text, recovering from each error so as to report them all.
Reading readSpecification(std::string_view text);

} // namespace accltl
