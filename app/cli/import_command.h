#pragma once

#include "cli/console.h"

#include <string>
#include <vector>

namespace accltl::cli {

struct ImportOptions {
    std::vector<std::string> inputs;
    std::string output = "-";
};

ExitCode runImport(const ImportOptions& options);

} // namespace accltl::cli
