#pragma once

#include "diagram/geometry.h"

#include <optional>

namespace accltl {

/// Lays the graph out in ranks, as `dot` does. Nothing if Graphviz reports an error.
std::optional<Layout> layOutWithGraphviz(const LayoutRequest& request);

} // namespace accltl
