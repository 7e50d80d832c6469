#pragma once

#include "diagram/geometry.h"

#include <optional>

namespace accltl {

/// Lays out each connected part of a graph by itself, and sets the parts in rows, the largest first.
/// Graphviz would put them all in one line, and its own `pack` loses the labels of edges.
std::optional<Layout> layOutInParts(const LayoutRequest& request);

} // namespace accltl
