#include "report/map_report.h"

#include "design/idle_methods.h"
#include "language/printer.h"
#include "language/unicode.h"
#include "report/json_report.h"

#include <algorithm>

namespace accltl {
namespace {

constexpr std::size_t pageWidth = 100;

std::size_t widthOf(std::string_view text) {
    std::size_t width = 0;
    for (std::size_t offset = 0; offset < text.size();) {
        const unicode::Character character = unicode::characterAt(text, offset);
        width += static_cast<std::size_t>(unicode::width(character.code));
        offset += character.bytes;
    }
    return width;
}

using Grid = std::vector<std::vector<std::string>>;

Grid gridOf(const Specification& specification, std::span<const MapCell> cells, const std::string& corner,
            std::string_view no) {
    Grid grid{{corner}};
    for (const Query& query : specification.queries)
        grid.front().push_back(query.name);
    for (const Method& method : specification.schema->methods)
        grid.push_back({method.name});
    for (const MapCell& cell : cells)
        grid[cell.method.index + 1].emplace_back(cell.verdict == Verdict::no ? no : keyword(cell.verdict));
    return grid;
}

/// Nothing if the grid is wider than the page.
std::optional<std::string> aligned(const Grid& grid) {
    std::vector<std::size_t> widths(grid.front().size());
    for (const std::vector<std::string>& row : grid)
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column]));
    std::string text;
    for (const std::vector<std::string>& row : grid) {
        std::string line;
        for (std::size_t column = 0; column + 1 < row.size(); ++column)
            line.append(row[column]).append(widths[column] - widthOf(row[column]) + 2, ' ');
        if (widthOf(line) + widths.back() > pageWidth)
            return std::nullopt;
        text += line + row.back() + "\n";
    }
    return text;
}

/// The label and the names, broken into lines; nothing if there is no name.
std::string nameList(const Message& label, const std::vector<std::string>& names) {
    if (names.empty())
        return "";
    std::string text;
    std::string line = "  " + label.text();
    for (const std::string& name : names) {
        if (widthOf(line) + widthOf(name) + 2 > pageWidth)
            text += std::exchange(line, "     ") + "\n";
        line += " " + name + (&name == &names.back() ? "" : ",");
    }
    return text + line + "\n";
}

std::string paragraphOf(const Specification& specification, std::span<const MapCell> cells, QueryId id) {
    const Schema& schema = *specification.schema;
    const Query& query = specification.queries[id];
    Table<RelationId, bool> asked(schema.relations.size());
    for (const Conjunction& alternative : query.body.alternatives)
        for (const Atom& atom : alternative.atoms)
            asked[atom.relation()] = true;

    std::vector<std::string> direct;
    std::vector<std::string> indirect;
    std::vector<std::string> unknown;
    for (std::size_t i = id.index; i < cells.size(); i += specification.queries.size()) {
        const Method& method = schema.methods[cells[i].method];
        if (cells[i].verdict == Verdict::unknown)
            unknown.push_back(method.name);
        else if (cells[i].verdict == Verdict::yes)
            (asked[method.relation] ? direct : indirect).push_back(method.name);
    }
    const Message heading = Message::tr("%1 (relevant methods: %2 of %3)", query.name, direct.size() + indirect.size(),
                                        schema.methods.size());
    return heading.text() + "\n" + nameList(Message::tr("On its relations:"), direct) +
           nameList(Message::tr("Leading to those:"), indirect) + nameList(Message::tr("Unknown:"), unknown);
}

std::string csvField(const std::string& text) {
    // A spreadsheet would run a field that starts like a formula.
    std::string field = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char character : text)
        field.append(character == '"' ? 2 : 1, character);
    return text.find_first_of(",;\"\r\n") == std::string::npos ? field : '"' + field + '"';
}

} // namespace

std::string mapText(const Specification& specification, std::span<const MapCell> cells) {
    std::string text;
    if (cells.empty())
        text = Message::tr("The map is empty: it needs at least one access method and one query.").text() + "\n";
    else if (const std::optional<std::string> grid = aligned(gridOf(specification, cells, "", "-")))
        text = *grid;
    else
        for (const QueryId query : specification.queries.ids())
            text += (text.empty() ? "" : "\n") + paragraphOf(specification, cells, query);

    const std::vector<IdleMethod> idle = idleMethods(specification);
    for (const IdleMethod& method : idle)
        text += (&method == &idle.front() ? "\n" : "") + method.explanation.text() + "\n";
    return text;
}

std::string mapJson(const Specification& specification, const std::vector<Diagnostic>& diagnostics,
                    std::span<const MapCell> cells) {
    JsonWriter json;
    json.openObject(JsonWriter::Layout::linePerItem);
    writeDiagnostics(json, diagnostics);
    json.key("cells").array(cells, JsonWriter::Layout::linePerItem, [&](const MapCell& cell) {
        json.openObject();
        json.key("method").text(specification.schema->methods[cell.method].name);
        json.key("query").text(specification.queries[cell.query].name);
        json.key("verdict").text(keyword(cell.verdict));
        json.key("reason").text(cell.reason.text());
        json.close();
    });
    json.close();
    return std::move(json).finish();
}

std::string mapCsv(const Specification& specification, std::span<const MapCell> cells) {
    std::string text;
    for (const std::vector<std::string>& row : gridOf(specification, cells, "method", keyword(Verdict::no)))
        for (const std::string& field : row)
            text += csvField(field) + (&field == &row.back() ? "\n" : ",");
    return text;
}

} // namespace accltl
