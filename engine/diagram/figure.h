#pragma once

#include "diagram/geometry.h"
#include "diagram/text.h"

namespace accltl {

/// A Diagram with its text set and measured and, after `place`, with everything in its place.
/// The screen, the image formats and TikZ all draw this, and so agree.
struct Figure {
    static constexpr double fontSize = 12, lineHeight = 16;
    /// Between the two borders of an accepting state.
    static constexpr double borderGap = 3;

    struct Text {
        std::vector<TypesetLine> lines;
        Box box;
        bool centred = false;
    };
    struct Node {
        Box box;
        double cornerRadius = 0;
        Text text;
        Diagram::Role role = Diagram::Role::plain;
        bool accepting = false;
    };
    struct Edge {
        Arrow arrow;
        Text text;
        Diagram::Role role = Diagram::Role::plain;
        /// What the text covers of the arrow, which runs behind it. Empty if there is no text.
        Box backing;
        /// Of the arrow and the text.
        Box bounds;
    };
    struct Cluster {
        Box box;
        Text text;
    };

    Table<NodeId, Node> nodes;
    Table<EdgeId, Edge> edges;
    std::vector<Cluster> clusters;
    /// The arrows from nowhere into the initial nodes.
    std::vector<Arrow> entries;
    /// Everything lies between (0, 0) and this point, with a margin.
    Point extent;
};

/// The width of a run at Figure::fontSize.
using Ruler = std::function<double(const TypesetRun&)>;

Figure measure(const Diagram& diagram, const Ruler& widthOf, const Message::Translator& translate = {});

LayoutRequest layoutRequest(const Diagram& diagram, const Figure& figure);

/// The request is the figure's own, and the layout answers it.
void place(Figure& figure, const LayoutRequest& request, const Layout& layout);

/// Points close together along an arrow, from its start to its tip.
std::vector<Point> pointsAlong(const Arrow& arrow);

} // namespace accltl
