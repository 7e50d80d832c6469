#pragma once

#include "model/path.h"

#include <string_view>

namespace accltl {

struct WitnessReading {
    /// Its methods exist and its tuples have the right lengths and types. Whether it is a witness is for replay().
    Path path;
    /// The first fault, with its place in the JSON.
    std::optional<Diagnostic> error;
};

/// Reads decoded JSON: a witness, its list of steps, the result of one check, or a whole report, from which it takes
/// the check of this name.
WitnessReading readWitness(std::string_view text, const Schema& schema, std::string_view checkName);

} // namespace accltl
