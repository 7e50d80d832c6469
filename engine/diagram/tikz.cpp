#include "diagram/tikz.h"

#include "language/unicode.h"

#include <array>
#include <charconv>

namespace accltl {
namespace {

// It asks nothing of the document but TikZ. \Line squeezes a line that is wider in TeX's font than it was measured.
constexpr std::string_view tikzDefinitions = R"(\begingroup
\def\Ascii#1{{\usefont{OT1}{cmtt}{m}{n}\char#1}}%
\def\Latin#1{{\fontencoding{T1}\selectfont#1}}%
\def\Unicode#1#2{\ifdefined\Umathcode#2\else[#1]\fi}%
\def\Under#1{\underline{\smash{#1}\vphantom{,}}}%
\def\Line#1#2{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{\height}{\usebox0}\else\usebox0\fi}%
\begin{tikzpicture}[x=0.75pt, y=-0.75pt, line width=0.6pt, draw=black!75,
    text line/.style={inner sep=0, outer sep=0, font=\sffamily\fontsize{9}{12}\selectfont},
    cluster/.style={draw=black!25, fill=black!4, rounded corners=6pt},
    backing/.style={draw=none, fill=white, rounded corners=2pt},
    plain/.style={}, given/.style={draw=green!40!black, line width=1.2pt},
    spare/.style={draw=orange!70!black, dash dot}, blocked/.style={draw=red!70!black, dashed},
    omitted/.style={draw=black!50, dotted}, arrow/.style={-latex}]
)";

constexpr double pointsPerPixel = 0.75;
/// TeX has no length beyond 16,383 points, and a PDF viewer no page beyond 14,400.
constexpr double largestTikzSide = 14000 / pointsPerPixel;

std::string decimal(double number, int places = 1) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.begin(), digits.end(), number, std::chars_format::fixed, places).ptr};
}

std::string tikzLength(double pixels) {
    return decimal(pixels * pointsPerPixel) + "pt";
}

std::string tikzPoint(Point point) {
    return "(" + decimal(point.x) + "," + decimal(point.y) + ")";
}

std::string asciiForTex(char c) {
    const auto among = [&](std::string_view some) { return some.find(c) != std::string_view::npos; };
    if (among("#%&"))
        return {'\\', c};
    if (among("\"$<>\\^_{|}~"))
        return "\\Ascii{" + std::to_string(c) + "}";
    // Where the typewriter font keeps its upright quote and its grave accent.
    if (among("'`"))
        return c == '`' ? "\\Ascii{18}" : "\\Ascii{13}";
    return {c};
}

std::string unicodeForTex(std::string_view character) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 12> symbols{{
        {"…", "\\dots{}"},
        {"→", "$\\to$"},
        {"↔", "$\\leftrightarrow$"},
        {"∧", "$\\wedge$"},
        {"∨", "$\\vee$"},
        {"¬", "$\\neg$"},
        {"≠", "$\\neq$"},
        {"∃", "$\\exists$"},
        {"×", "$\\times$"},
        {"·", "$\\cdot$"},
        {"\u00A0", "~"},
        {"\u202F", "\\,"},
    }};
    for (const auto& [symbol, command] : symbols)
        if (character == symbol)
            return std::string(command);
    const auto among = [&](std::string_view some) { return some.find(character) != std::string_view::npos; };
    if (among("ÐðÞþĐđŊŋĄąĘęĮįŲų«»„‚"))
        return "\\Latin{" + std::string(character) + "}";
    const char32_t code = unicode::decodeFirst(character).code;
    if (among("–—‘’“”¡¿") || (code >= 0xC0 && code < 0x17F && !among("÷ĦħĸĿŀŉŦŧ")))
        return std::string(character);
    return "\\Unicode{" + unicode::codeName(code) + "}{" + std::string(character) + "}";
}

std::string escapedForTex(std::string_view text) {
    std::string escaped;
    for (std::string_view previous; !text.empty(); text.remove_prefix(previous.size())) {
        const std::string_view character = text.substr(0, unicode::characterAt(text, 0).bytes);
        // TeX would merge these into one space, a dash or a low quote.
        if (character == previous && (character == " " || character == "-" || character == ","))
            escaped += "{}";
        escaped += character.size() == 1 ? asciiForTex(character.front()) : unicodeForTex(character);
        previous = character;
    }
    return escaped;
}

std::string tikzRun(const TypesetRun& run) {
    static constexpr std::array commands{"", "\\textbf", "\\Under", "\\textcolor{black!60}"};
    return commands.at(static_cast<std::size_t>(run.style)) + ("{" + escapedForTex(run.text) + "}");
}

std::string tikzText(const Figure::Text& text) {
    std::string tikz;
    Point start{text.centred ? text.box.centre.x : text.box.left(), text.box.top() + Figure::fontSize};
    for (const TypesetLine& line : text.lines) {
        tikz += std::string("\\node[text line, anchor=") + (text.centred ? "base" : "base west") + "] at " +
                tikzPoint(start) + " {\\Line{" + tikzLength(text.box.width) + "}{";
        for (const TypesetRun& run : line.runs)
            tikz += tikzRun(run);
        tikz += "}};\n";
        start.y += Figure::lineHeight;
    }
    return tikz;
}

std::string tikzStyle(Diagram::Role role) {
    static constexpr std::array names{"plain", "given", "spare", "blocked", "omitted"};
    return names.at(static_cast<std::size_t>(role));
}

std::string tikzBox(const std::string& style, const Box& box) {
    return "\\draw[" + style + "] " + tikzPoint({box.left(), box.top()}) + " rectangle " +
           tikzPoint({box.right(), box.bottom()}) + ";\n";
}

std::string tikzNode(const Figure::Node& node) {
    const auto border = [&](double inset) {
        return tikzBox(tikzStyle(node.role) +
                           ", fill=white, rounded corners=" + tikzLength(std::max(node.cornerRadius - inset, 0.0)),
                       node.box.padded(-inset, -inset));
    };
    return border(0) + (node.accepting ? border(Figure::borderGap) : "") + tikzText(node.text);
}

std::string tikzArrow(const Arrow& arrow, Diagram::Role role) {
    std::string tikz = "\\draw[arrow, " + tikzStyle(role) + "] " + tikzPoint(arrow.curve.front());
    for (std::size_t i = 1; i + 2 < arrow.curve.size(); i += 3)
        tikz += " .. controls " + tikzPoint(arrow.curve[i]) + " and " + tikzPoint(arrow.curve[i + 1]) + " .. " +
                tikzPoint(arrow.curve[i + 2]);
    return tikz + " -- " + tikzPoint(arrow.tip) + ";\n";
}

} // namespace

std::optional<std::string> toTikz(const Figure& figure) {
    if (std::max(figure.extent.x, figure.extent.y) > largestTikzSide)
        return std::nullopt;
    std::string tikz =
        "% Compile this file on its own, or \\input it into a document that has \\usepackage{tikz}.\n"
        "\\ifdefined\\tikzpicture\\def\\AccltlEnd{}\\else\n"
        "  \\documentclass{article}\n  \\usepackage{tikz}\n"
        "  \\usepackage[margin=0pt, papersize={" +
        tikzLength(figure.extent.x + 1) + "," + tikzLength(figure.extent.y + 1) +
        "}]{geometry}\n"
        "  \\pagestyle{empty}\\parindent=0pt\\def\\AccltlEnd{\\end{document}}\n  \\begin{document}\n\\fi\n";
    tikz += tikzDefinitions;
    tikz += "\\useasboundingbox (0,0) rectangle " + tikzPoint(figure.extent) + ";\n";
    for (const Figure::Cluster& cluster : figure.clusters)
        tikz += tikzBox("cluster", cluster.box) + tikzText(cluster.text);
    for (const Arrow& entry : figure.entries)
        tikz += tikzArrow(entry, Diagram::Role::plain);
    for (const Figure::Edge& edge : figure.edges)
        tikz += tikzArrow(edge.arrow, edge.role);
    for (const Figure::Edge& edge : figure.edges)
        if (!edge.text.lines.empty())
            tikz += tikzBox("backing", edge.backing) + tikzText(edge.text);
    for (const Figure::Node& node : figure.nodes)
        tikz += tikzNode(node);
    return tikz + "\\end{tikzpicture}\\endgroup\\AccltlEnd\n";
}

} // namespace accltl
