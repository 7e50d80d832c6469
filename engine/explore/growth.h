#pragma once

#include "model/path.h"

#include <optional>
#include <vector>

namespace accltl {

/// A node of a tree that is grown by hand, or nothing for the initial instance. Any number of steps may start there.
using Spot = std::optional<std::size_t>;

/// The nodes from a first step down to the spot.
std::vector<std::size_t> nodesTo(const Tree& tree, Spot spot);
Path pathTo(const Tree& tree, Spot spot);
/// The nodes that have none below them.
std::vector<std::size_t> leavesOf(const Tree& tree);
/// A path as a tree without branches.
Tree treeOf(const Path& path);

/// Hangs the steps below a spot, sharing those that are there already, and returns the spot after the last.
Spot graft(Tree& tree, Spot from, const Path& steps);

/// Removes a node and all below it. Earlier nodes keep their numbers.
void prune(Tree& tree, std::size_t node);

/// Whether a row has the values of a binding in the input columns of the method.
bool agrees(const Method& method, const Row& binding, const Row& row);

/// Whether a type has a value that is written like this.
bool admits(const Schema& schema, TypeId type, const Literal& literal);

/// A tree under an edited schema.
struct Transplant {
    /// The steps that still fit, as do all before them: the method keeps its name, and its columns admit the values.
    Tree tree;
    /// For each old node, where it is now, or else its nearest ancestor that still fits.
    std::vector<Spot> spots;
};

Transplant transplant(const Tree& tree, const Schema& from, const Schema& to);

} // namespace accltl
