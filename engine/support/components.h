#pragma once

#include <cstddef>
#include <vector>

namespace accltl {

/// For each node of a graph, given by its lists of successors, the number of its strongly connected component.
/// An edge never leads to a component with a greater number.
std::vector<std::size_t> strongComponents(const std::vector<std::vector<std::size_t>>& successors);

} // namespace accltl
