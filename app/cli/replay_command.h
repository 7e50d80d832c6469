#pragma once

#include "cli/console.h"

#include <string>

namespace accltl::cli {

struct ReplayOptions {
    std::string file;
    std::string check;
    std::string witness;
    Allowance allowance;
};

ExitCode runReplay(const ReplayOptions& options);

} // namespace accltl::cli
