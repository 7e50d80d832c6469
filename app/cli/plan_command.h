#pragma once

#include "cli/console.h"

#include <string>

namespace accltl::cli {

struct PlanOptions {
    std::string file;
    std::string query;
};

ExitCode runPlan(const PlanOptions& options);

} // namespace accltl::cli
