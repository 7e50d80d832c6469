#pragma once

#include "support/budget.h"
#include "support/message.h"

#include <string_view>

namespace accltl::cli {

enum class ExitCode : std::uint8_t {
    success = 0,
    contradicted = 1, ///< a verdict differs from its `expect`, or a path is no witness
    badInput = 2,     ///< or bad usage
    undecided = 3,
};

/// What one check may use.
struct Allowance {
    double seconds = 60;
    std::size_t megabytes = 1024;

    Limits limits() const;
};

/// Standard output. main() notices if any of it could not be written.
void writeOutput(std::string_view text);
void writeError(std::string_view text);

/// Says on standard error what is wrong, where that has no place in a file.
ExitCode refuse(const Message& message);

} // namespace accltl::cli
