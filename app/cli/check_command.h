#pragma once

#include "cli/console.h"

#include <string>
#include <vector>

namespace accltl::cli {

struct CheckOptions {
    std::string file;
    /// All of them if there is none.
    std::vector<std::string> checks;
    bool json = false;
    Allowance allowance;
    /// 0 is one for each core.
    unsigned jobs = 0;
    std::size_t witnesses = 1;
};

ExitCode runCheck(const CheckOptions& options);

} // namespace accltl::cli
