#pragma once

#include "support/id.h"
#include "support/message.h"

#include <optional>
#include <vector>

namespace accltl {

/// A result as a graph to draw. It says what things mean, and leaves places and colours to whoever draws it.
/// All its text is plain text.
struct Diagram {
    enum class Style : std::uint8_t { plain, strong, underlined, faint };

    struct Run {
        Message text;
        Style style = Style::plain;
    };
    using Line = std::vector<Run>;
    using Label = std::vector<Line>;

    /// Each role has its own stroke as well as its own colour.
    enum class Role : std::uint8_t {
        plain,
        given,   ///< there from the start
        spare,   ///< possible, but of no use
        blocked, ///< forbidden, or out of reach
        omitted, ///< stands for what was left out
    };
    enum class Shape : std::uint8_t {
        box,  ///< with its lines flush left
        pill, ///< with its lines centred
    };
    enum class Direction : std::uint8_t { down, right };

    struct Cluster;
    struct Node;
    struct Edge;
    using ClusterId = Id<Cluster>;
    using NodeId = Id<Node>;
    using EdgeId = Id<Edge>;

    struct Cluster {
        Label label;
    };
    struct Node {
        Label label;
        /// One paragraph each.
        std::vector<Message> tooltip;
        Role role = Role::plain;
        Shape shape = Shape::box;
        /// Drawn as for the states of an automaton: with an arrow from nowhere, and with a double border.
        bool initial = false;
        bool accepting = false;
        std::optional<ClusterId> cluster;
    };
    struct Edge {
        NodeId source;
        NodeId target;
        Label label;
        std::vector<Message> tooltip;
        Role role = Role::plain;
    };

    Table<NodeId, Node> nodes;
    Table<EdgeId, Edge> edges;
    Table<ClusterId, Cluster> clusters;
    Direction direction = Direction::down;
    /// Sentences to show beside the picture: how to read it, and what it leaves out.
    std::vector<Message> notes;
};

using NodeId = Diagram::NodeId;
using EdgeId = Diagram::EdgeId;

} // namespace accltl
