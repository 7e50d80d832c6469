#pragma once

#include "diagram/diagram.h"
#include "replay/replay.h"

namespace accltl {

/// Steps as in the paper's Figure 1: a node is a revealed instance, and an edge is an access.
/// Steps are counted from 0, by their place in the path or in Tree::nodes.
struct StepsDiagram {
    static constexpr NodeId initialNode{0};

    static NodeId nodeAfter(std::size_t step) { return NodeId(step + 1); }
    static EdgeId edgeOf(std::size_t step) { return EdgeId(step); }
    static std::size_t stepOf(EdgeId edge) { return edge.index; }
    /// Nothing for the initial instance.
    static std::optional<std::size_t> stepInto(NodeId node) {
        return node == initialNode ? std::nullopt : std::optional<std::size_t>(node.index - 1);
    }

    /// Some lines of a node's label: from `first` up to, but without, `end`.
    struct Lines {
        std::size_t first = 0;
        std::size_t end = 0;
    };

    Diagram diagram;
    /// For each step and each row of its response: where the label of nodeAfter(step) shows that row as new.
    /// A row that is not new, or did not fit, has no lines.
    std::vector<std::vector<Lines>> newRows;
};

/// Whether a node repeats the rows that were known before its step, as far as they fit, or only counts them.
enum class EarlierRows : std::uint8_t { shown, hidden };

StepsDiagram pathDiagram(const Schema& schema, const Path& path, EarlierRows earlier = EarlierRows::shown);

/// Every node without a parent starts from the initial instance. An empty tree is that instance alone.
StepsDiagram treeDiagram(const Schema& schema, const Tree& tree, EarlierRows earlier = EarlierRows::shown);

/// Labels the access that a `relevant` check asks about, and the one that gives the new answer.
void markRelevantSteps(StepsDiagram& steps, RelevantSteps relevant);

} // namespace accltl
