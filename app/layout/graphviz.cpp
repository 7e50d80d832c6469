// One of our pixels is given to Graphviz as one of its points. Its y grows upwards, and ours downwards.
//
// Graphviz 2.42 lets the labels of edges overlap, and can corrupt its heap over them, once there are clusters.
// So a label is laid out as a node in the middle of its edge, which also leaves no doubt about whose label it is.
#include "layout/graphviz.h"

#include <gvc.h>

#include <cmath>
#include <cstdint>
#include <memory>
#include <string>

namespace accltl {
namespace {

// cgraph takes its strings as char*, so each of these functions has copies of its own.
void setAttribute(void* object, std::string name, std::string value) {
    std::string unset;
    agsafeset(object, name.data(), value.data(), unset.data());
}

/// An empty table of a fixed size is the only label that Graphviz does not measure with a font.
void reserveLabel(void* object, const Box& box) {
    if (box.width <= 0)
        return;
    const auto whole = [](double size) { return std::to_string(std::lround(std::ceil(size))); };
    std::string table = "<table border='0' cellpadding='0' cellspacing='0' fixedsize='true' width='" +
                        whole(box.width) + "' height='" + whole(box.height) + "'><tr><td></td></tr></table>";
    std::string name = "label";
    std::string unset;
    char* html = agstrdup_html(agroot(object), table.data());
    agsafeset(object, name.data(), html, unset.data());
    agstrfree(agroot(object), html);
}

std::string inches(double points) {
    return std::to_string(points / POINTS_PER_INCH);
}

Point pointOf(pointf point) {
    return {point.x, -point.y};
}

Point centreOf(const textlabel_t* label) {
    return label == nullptr ? Point{} : pointOf(label->pos);
}

bool hasLabelNode(const LayoutRequest::Edge& edge) {
    return edge.label.width > 0 && edge.source != edge.target;
}

/// The edges that close a cycle in a depth-first search. Left to itself, Graphviz would turn only one half of each.
std::vector<bool> backEdges(const LayoutRequest& request) {
    enum class Visit : std::uint8_t { notYet, open, done };
    std::vector<std::vector<std::size_t>> leaving(request.nodes.size());
    for (std::size_t i = request.edges.size(); i-- > 0;)
        leaving[request.edges[i].source].push_back(i);
    std::vector<Visit> visits(request.nodes.size());
    std::vector<bool> back(request.edges.size());
    for (const LayoutRequest::Edge& start : request.edges)
        for (std::vector<std::size_t> trail{start.source}; !trail.empty();) {
            const std::size_t node = trail.back();
            visits[node] = leaving[node].empty() ? Visit::done : Visit::open;
            if (leaving[node].empty()) {
                trail.pop_back();
                continue;
            }
            const std::size_t target = request.edges[leaving[node].back()].target;
            back[leaving[node].back()] = visits[target] == Visit::open && target != node;
            leaving[node].pop_back();
            if (visits[target] == Visit::notYet)
                trail.push_back(target);
        }
    return back;
}

/// One of our edges, as Graphviz has it.
struct Link {
    /// From our source to our target, even if each of them points back.
    std::vector<Agedge_t*> pieces;
    Agnode_t* label = nullptr;
    bool back = false;
};

std::optional<Arrow> arrowOf(const Link& link) {
    Arrow arrow;
    for (Agedge_t* piece : link.pieces) {
        if (ED_spl(piece) == nullptr || ED_spl(piece)->size < 1)
            return std::nullopt;
        const bezier& spline = ED_spl(piece)->list[0];
        std::vector<Point> points;
        std::transform(spline.list, spline.list + spline.size, std::back_inserter(points), pointOf);
        if (link.back)
            std::ranges::reverse(points);
        if (!arrow.curve.empty()) // straight on, behind the label
            arrow.curve.insert(arrow.curve.end(), {arrow.curve.back(), points.front()});
        arrow.curve.insert(arrow.curve.end(), points.begin(), points.end());
        arrow.tip = pointOf(link.back ? spline.sp : spline.ep);
    }
    return arrow;
}

class GraphvizGraph {
public:
    explicit GraphvizGraph(const LayoutRequest& request)
        : request_(request), labelled_(std::ranges::any_of(request.edges, hasLabelNode)) {
        configure();
        for (const Box& label : request.clusterLabels) {
            std::string name = "cluster" + std::to_string(clusters_.size());
            clusters_.push_back(agsubg(graph_.get(), name.data(), 1));
            setAttribute(clusters_.back(), "labeljust", "l");
            reserveLabel(clusters_.back(), label);
        }
        for (const LayoutRequest::Node& node : request.nodes)
            nodes_.push_back(addNode(node));
        const std::vector<bool> back = backEdges(request);
        for (std::size_t i = 0; i < request.edges.size(); ++i)
            links_.push_back(addLink(request.edges[i], back[i]));
    }

    std::optional<Layout> layOut(GVC_t* context) {
        // gvLayout returns 0 even after an error.
        const bool failed = gvLayout(context, graph_.get(), "dot") != 0 || agerrors() > AGWARN;
        std::optional<Layout> layout = failed ? std::nullopt : places();
        gvFreeLayout(context, graph_.get());
        return layout;
    }

private:
    void configure() {
        const auto set = [&](const char* name, const std::string& value) { setAttribute(graph_.get(), name, value); };
        set("rankdir", request_.rightwards ? "LR" : "TB");
        set("nodesep", inches(request_.rightwards ? 12 : 20));
        set("ranksep", inches((request_.rightwards ? 48 : 28) / (labelled_ ? 2.0 : 1.0)));
        // The older ranking can put the ends of an edge between clusters side by side.
        if (!request_.clusterLabels.empty())
            set("newrank", "true");
        if (request_.hurried) {
            set("nslimit", "0.2");
            set("nslimit1", "0.2");
            set("mclimit", "0.05");
            set("splines", "polyline");
        }
    }

    Agnode_t* addNode(const LayoutRequest::Node& node) {
        std::string name = std::to_string(agnnodes(graph_.get()));
        Agnode_t* added = agnode(node.cluster == 0 ? graph_.get() : clusters_[node.cluster - 1], name.data(), 1);
        setAttribute(added, "shape", "box");
        setAttribute(added, "label", "");
        setAttribute(added, "fixedsize", "true");
        setAttribute(added, "width", inches(node.box.width));
        setAttribute(added, "height", inches(node.box.height));
        return added;
    }

    Link addLink(const LayoutRequest::Edge& edge, bool back) {
        Link link{.back = back};
        const auto addPiece = [&](Agnode_t* from, Agnode_t* to, bool headed) {
            Agedge_t* piece = agedge(graph_.get(), back ? to : from, back ? from : to, nullptr, 1);
            setAttribute(piece, "dir", !headed ? "none" : back ? "back" : "forward");
            setAttribute(piece, "arrowsize", std::to_string(Arrow::headLength / 10));
            return link.pieces.emplace_back(piece);
        };
        if (hasLabelNode(edge)) {
            const std::size_t cluster = request_.nodes[edge.source].cluster;
            link.label = addNode({edge.label, cluster == request_.nodes[edge.target].cluster ? cluster : 0});
            addPiece(nodes_[edge.source], link.label, false);
            addPiece(link.label, nodes_[edge.target], true);
        } else {
            Agedge_t* whole = addPiece(nodes_[edge.source], nodes_[edge.target], true);
            setAttribute(whole, "minlen", labelled_ ? "2" : "1");
            if (edge.label.width > 0) // of a loop, which Graphviz would let it touch
                reserveLabel(whole, edge.label.padded(2, 0));
        }
        return link;
    }

    std::optional<Layout> places() const {
        Layout layout;
        for (Agnode_t* node : nodes_)
            layout.nodes.push_back(pointOf(ND_coord(node)));
        for (const Link& link : links_) {
            std::optional<Arrow> arrow = arrowOf(link);
            if (!arrow)
                return std::nullopt;
            layout.edges.push_back({std::move(*arrow), link.label != nullptr
                                                           ? pointOf(ND_coord(link.label))
                                                           : centreOf(ED_label(link.pieces.front()))});
        }
        for (Agraph_t* cluster : clusters_) {
            const boxf box = GD_bb(cluster);
            layout.clusters.push_back(
                {Box::between({box.LL.x, -box.UR.y}, {box.UR.x, -box.LL.y}), centreOf(GD_label(cluster))});
        }
        return layout;
    }

    const LayoutRequest& request_;
    bool labelled_;
    std::unique_ptr<Agraph_t, decltype(&agclose)> graph_{agopen(std::string("g").data(), Agdirected, nullptr), agclose};
    std::vector<Agraph_t*> clusters_;
    std::vector<Agnode_t*> nodes_;
    std::vector<Link> links_;
};

} // namespace

std::optional<Layout> layOutWithGraphviz(const LayoutRequest& request) {
    static GVC_t* const context = gvContext();
    return GraphvizGraph(request).layOut(context);
}

} // namespace accltl
