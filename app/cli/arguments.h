#pragma once

#include "cli/console.h"

namespace accltl::cli {

/// Runs the command that the arguments name, or explains the usage.
ExitCode runCommandLine(int argc, const char* const* argv);

} // namespace accltl::cli
