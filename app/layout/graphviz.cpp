// One of our pixels is given to Graphviz as one of its points. Its y grows upwards, and ours downwards.
#include "layout/graphviz.h"

#include <gvc.h>

#include <cmath>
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

std::optional<Arrow> arrowOf(Agedge_t* edge) {
    if (ED_spl(edge) == nullptr || ED_spl(edge)->size < 1)
        return std::nullopt;
    const bezier& spline = ED_spl(edge)->list[0];
    Arrow arrow;
    std::transform(spline.list, spline.list + spline.size, std::back_inserter(arrow.curve), pointOf);
    arrow.tip = spline.eflag != 0 ? pointOf(spline.ep) : arrow.curve.back();
    return arrow;
}

class GraphvizGraph {
public:
    GraphvizGraph(GVC_t* context, const LayoutRequest& request) : context_(context) {
        configure(request);
        for (const Box& label : request.clusterLabels) {
            std::string name = "cluster" + std::to_string(clusters_.size());
            clusters_.push_back(agsubg(graph_.get(), name.data(), 1));
            setAttribute(clusters_.back(), "labeljust", "l");
            reserveLabel(clusters_.back(), label);
        }
        for (const LayoutRequest::Node& node : request.nodes) {
            std::string name = std::to_string(nodes_.size());
            nodes_.push_back(agnode(node.cluster == 0 ? graph_.get() : clusters_[node.cluster - 1], name.data(), 1));
            setAttribute(nodes_.back(), "shape", "box");
            setAttribute(nodes_.back(), "label", "");
            setAttribute(nodes_.back(), "fixedsize", "true");
            setAttribute(nodes_.back(), "width", inches(node.box.width));
            setAttribute(nodes_.back(), "height", inches(node.box.height));
        }
        for (const LayoutRequest::Edge& edge : request.edges) {
            edges_.push_back(agedge(graph_.get(), nodes_[edge.source], nodes_[edge.target], nullptr, 1));
            setAttribute(edges_.back(), "arrowsize", std::to_string(Arrow::headLength / 10));
            reserveLabel(edges_.back(), edge.label);
        }
    }

    std::optional<Layout> layOut() {
        // gvLayout returns 0 even after an error.
        const bool failed = gvLayout(context_, graph_.get(), "dot") != 0 || agerrors() > AGWARN;
        std::optional<Layout> layout = failed ? std::nullopt : places();
        gvFreeLayout(context_, graph_.get());
        return layout;
    }

private:
    void configure(const LayoutRequest& request) {
        const auto set = [&](const char* name, const std::string& value) { setAttribute(graph_.get(), name, value); };
        set("rankdir", request.rightwards ? "LR" : "TB");
        set("nodesep", inches(request.rightwards ? 14 : 22));
        set("ranksep", inches(request.rightwards ? 40 : 22));
        // The older ranking puts the ends of an edge between clusters side by side, and then corrupts the heap.
        if (!request.clusterLabels.empty())
            set("newrank", "true");
        if (request.hurried) {
            set("nslimit", "0.2");
            set("nslimit1", "0.2");
            set("mclimit", "0.05");
            set("splines", "polyline");
        }
    }

    std::optional<Layout> places() const {
        Layout layout;
        for (Agnode_t* node : nodes_)
            layout.nodes.push_back(pointOf(ND_coord(node)));
        for (Agedge_t* edge : edges_) {
            std::optional<Arrow> arrow = arrowOf(edge);
            if (!arrow)
                return std::nullopt;
            layout.edges.push_back({std::move(*arrow), centreOf(ED_label(edge))});
        }
        for (Agraph_t* cluster : clusters_) {
            const boxf box = GD_bb(cluster);
            layout.clusters.push_back(
                {Box::between({box.LL.x, -box.UR.y}, {box.UR.x, -box.LL.y}), centreOf(GD_label(cluster))});
        }
        return layout;
    }

    GVC_t* context_;
    std::unique_ptr<Agraph_t, decltype(&agclose)> graph_{agopen(std::string("g").data(), Agdirected, nullptr), agclose};
    std::vector<Agraph_t*> clusters_;
    std::vector<Agnode_t*> nodes_;
    std::vector<Agedge_t*> edges_;
};

} // namespace

std::optional<Layout> layOutWithGraphviz(const LayoutRequest& request) {
    static GVC_t* const context = gvContext();
    return GraphvizGraph(context, request).layOut();
}

} // namespace accltl
