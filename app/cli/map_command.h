#pragma once

#include "cli/console.h"

#include <string>

namespace accltl::cli {

struct MapCommandOptions {
    std::string file;
    bool json = false;
    bool csv = false;
    Allowance allowance;
    /// 0 is one for each core.
    unsigned jobs = 0;
};

ExitCode runMap(const MapCommandOptions& options);

} // namespace accltl::cli
