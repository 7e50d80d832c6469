#pragma once

#include "cli/console.h"

#include <string>

namespace accltl::cli {

struct DrawOptions {
    std::string file;
    /// If empty, the first one that has the view.
    std::string check;
    /// schema, automaton, stages, witness or tree
    std::string view;
    std::string output;
    Allowance allowance;
};

/// Once it has a picture, the process becomes accltl-render, and this does not return.
ExitCode runDraw(const DrawOptions& options);

} // namespace accltl::cli
