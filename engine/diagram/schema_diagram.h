#pragma once

#include "design/idle_methods.h"
#include "diagram/diagram.h"

namespace accltl {

inline constexpr std::size_t mostDrawnMethods = 400;

/// The methods, each with its relation and its inputs underlined, and which can feed which. Node i is method i, as
/// far as mostDrawnMethods. The other nodes are types, and relations that have no method.
Diagram schemaDiagram(const Specification& specification, const std::vector<IdleMethod>& idle);

} // namespace accltl
