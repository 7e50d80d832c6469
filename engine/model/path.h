#pragma once

#include "model/schema.h"

#include <vector>

namespace accltl {

/// An access and its response.
struct Step {
    MethodId method;
    Row binding;
    std::vector<Row> response;
    bool operator==(const Step&) const = default;
};

using Path = std::vector<Step>;

/// Steps that branch (Section 5.2). The first node is the first step, and a node comes after its parent.
struct Tree {
    struct Node {
        Step step;
        std::optional<std::size_t> parent;
    };
    std::vector<Node> nodes;
};

} // namespace accltl
