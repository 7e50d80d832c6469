#pragma once

#include "model/path.h"
#include "support/budget.h"

#include <optional>
#include <string_view>
#include <vector>

namespace accltl {

/// The value of a typed formula at the end of a path.
struct Probe {
    /// Absent if there is an error.
    std::optional<bool> value;
    /// It has temporal operators, so it was read from the path's first step. Any other is read at the last step.
    bool alongPath = false;
    /// With places in the formula's own text.
    std::vector<Diagnostic> diagnostics;
};

/// The path is one of the file's schema. If it is empty, `pre` and `post` are both the initial instance.
Probe probe(std::string_view fileText, std::string_view formulaText, Path path, Budget& budget);

} // namespace accltl
