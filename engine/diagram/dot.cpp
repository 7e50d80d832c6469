// Ids are generated, and the user's text appears only in HTML-like labels, which have no limit on their length.
#include "diagram/dot.h"

#include "diagram/text.h"

namespace accltl {
namespace {

/// Graphviz reads entities first, and then its own escapes, such as \N for the id of the node.
std::string escapedForDot(std::string_view text) {
    std::string escaped;
    for (const char c : text)
        switch (c) {
        case '&':
            escaped += "&amp;";
            break;
        case '<':
            escaped += "&lt;";
            break;
        case '>':
            escaped += "&gt;";
            break;
        case '\\':
            escaped += "\\\\";
            break;
        default:
            escaped += c;
        }
    return escaped;
}

std::string dotRun(const TypesetRun& run) {
    std::string text = escapedForDot(run.text);
    switch (run.style) {
    case Diagram::Style::strong:
        return "<b>" + text + "</b>";
    case Diagram::Style::underlined:
        return "<u>" + text + "</u>";
    case Diagram::Style::faint:
        return "<font color=\"gray40\">" + text + "</font>";
    case Diagram::Style::plain:
        break;
    }
    return text;
}

std::string dotLabel(const Diagram::Label& label, bool centred, const Message::Translator& translate) {
    std::string text;
    for (const TypesetLine& line : typeset(label, translate)) {
        for (const TypesetRun& run : line.runs)
            text += dotRun(run);
        text += centred ? "<br/>" : "<br align=\"left\"/>";
    }
    return text.empty() ? "label=\"\"" : "label=<" + text + ">";
}

std::string dotRole(Diagram::Role role, const std::string& otherStyles) {
    switch (role) {
    case Diagram::Role::given:
        return ", color=darkgreen, penwidth=2";
    case Diagram::Role::spare:
        return ", color=darkgoldenrod, style=\"" + otherStyles + "dotted\"";
    case Diagram::Role::blocked:
        return ", color=firebrick, style=\"" + otherStyles + "dashed\"";
    case Diagram::Role::omitted:
        return ", color=gray50, style=\"" + otherStyles + "dotted\"";
    case Diagram::Role::plain:
        break;
    }
    return "";
}

std::string dotId(NodeId id) {
    return "n" + std::to_string(id.index);
}

} // namespace

std::string toDot(const Diagram& diagram, const Message::Translator& translate) {
    std::string dot = "digraph {\n";
    if (diagram.direction == Diagram::Direction::right)
        dot += "  rankdir=LR\n";
    dot += "  graph [fontname=Helvetica, fontsize=10, style=rounded, color=gray70, labeljust=l]\n"
           "  node [fontname=Helvetica, fontsize=10, shape=box, style=rounded, width=0.4, height=0.4]\n"
           "  edge [fontname=Helvetica, fontsize=10, arrowsize=0.8]\n";
    Table<Diagram::ClusterId, std::string> members(diagram.clusters.size());
    for (const NodeId id : diagram.nodes.ids()) {
        const Diagram::Node& node = diagram.nodes[id];
        dot += "  " + dotId(id) + " [" + dotLabel(node.label, node.shape == Diagram::Shape::pill, translate) +
               dotRole(node.role, "rounded,") + (node.accepting ? ", peripheries=2" : "") + "]\n";
        if (node.initial)
            dot += "  to_" + dotId(id) + " [shape=point, style=invis, width=0]\n  to_" + dotId(id) + " -> " +
                   dotId(id) + "\n";
        if (node.cluster)
            members[*node.cluster] += "; " + dotId(id);
    }
    for (const Diagram::ClusterId id : diagram.clusters.ids())
        dot += "  subgraph cluster" + std::to_string(id.index) + " { " +
               dotLabel(diagram.clusters[id].label, true, translate) + members[id] + " }\n";
    for (const Diagram::Edge& edge : diagram.edges)
        dot += "  " + dotId(edge.source) + " -> " + dotId(edge.target) + " [" + dotLabel(edge.label, false, translate) +
               dotRole(edge.role, "") + "]\n";
    return dot + "}\n";
}

} // namespace accltl
