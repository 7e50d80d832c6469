#pragma once

#include "diagram/geometry.h"

namespace accltl {

/// Whether the graph is one path, which in a single column would be too tall for a page or an image.
bool isLongChain(const LayoutRequest& request);

/// Sets such a path in columns, like a newspaper, so that the whole is roughly square.
Layout foldChain(const LayoutRequest& request);

} // namespace accltl
