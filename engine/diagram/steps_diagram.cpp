#include "diagram/steps_diagram.h"

#include "diagram/text.h"
#include "language/printer.h"
#include "language/unicode.h"
#include "support/joined.h"

#include <unordered_set>

namespace accltl {
namespace {

constexpr std::size_t mostNewRows = 8, mostEarlierRows = 3, mostTooltipRows = 12;
constexpr std::size_t mostLabelValues = 8, mostTooltipValues = 24, longestShownValue = 60;

/// All the values if they are few. Otherwise the first of them by name, less the many that are `false`.
template <class NameOf>
std::string argumentsText(const Row& row, std::size_t mostValues, NameOf nameOf) {
    const bool wide = row.size() > mostValues;
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < row.size() && shown.size() < (wide ? mostValues / 2 : mostValues); ++i)
        if (!wide || row[i].literal != Literal(false))
            shown.push_back((wide ? nameOf(i) + ": " : "") + unicode::shortened(print(row[i]), longestShownValue));
    if (wide)
        shown.emplace_back("…");
    return "(" + joined(shown, ", ") + ")";
}

struct RevealedRow {
    RelationId relation;
    const Row* row = nullptr;

    bool operator==(const RevealedRow& other) const { return relation == other.relation && *row == *other.row; }
    struct Hash {
        std::size_t operator()(const RevealedRow& key) const {
            return mixHash(key.relation.index, SequenceHash{}(*key.row));
        }
    };
};

/// Walks the tree depth first, and keeps the instance that the steps above the current one have revealed.
class StepsDrawer {
public:
    StepsDrawer(const Schema& schema, EarlierRows earlier) : schema_(schema), earlier_(earlier) {}

    /// Step i starts from the node `sources[i]`.
    StepsDiagram draw(const std::vector<const Step*>& steps, const std::vector<NodeId>& sources) {
        Diagram& diagram = drawn_.diagram;
        diagram.nodes = Table<NodeId, Diagram::Node>(steps.size() + 1);
        drawn_.newRows.resize(steps.size());
        Table<NodeId, std::vector<std::size_t>> children(steps.size() + 1);
        for (std::size_t i = 0; i < steps.size(); ++i) {
            children[sources[i]].push_back(i);
            diagram.edges.add(accessEdge(*steps[i], i, sources[i]));
        }
        diagram.nodes[StepsDiagram::initialNode] = initialInstance();

        struct Visit {
            std::size_t step;
            std::size_t rowsBefore;
        };
        std::vector<Visit> pending;
        const auto visitChildren = [&](NodeId node) {
            for (const std::size_t child : children[node])
                pending.push_back({child, rows_.size()});
        };
        for (visitChildren(StepsDiagram::initialNode); !pending.empty();) {
            const Visit visit = pending.back();
            pending.pop_back();
            for (; rows_.size() > visit.rowsBefore; rows_.pop_back())
                known_.erase(rows_.back());
            diagram.nodes[StepsDiagram::nodeAfter(visit.step)] = instanceAfter(*steps[visit.step], visit.step);
            visitChildren(StepsDiagram::nodeAfter(visit.step));
        }
        if (!steps.empty())
            diagram.notes.push_back(Message::tr("An arrow is an access; + marks a new row."));
        return std::move(drawn_);
    }

private:
    bool reveal(RevealedRow row) {
        const bool isNew = known_.insert(row).second;
        if (isNew)
            rows_.push_back(row);
        return isNew;
    }

    std::string valuesText(RevealedRow row, std::size_t mostValues) const {
        const Relation& relation = schema_.relations[row.relation];
        return argumentsText(*row.row, mostValues, [&](std::size_t i) { return relation.columns[i].name; });
    }

    std::string rowText(RevealedRow row, std::size_t mostValues) const {
        return schema_.relations[row.relation].name + valuesText(row, mostValues);
    }

    void addRowsToTooltip(Diagram::Node& node, std::size_t first) const {
        const std::size_t end = std::min(rows_.size(), first + mostTooltipRows);
        for (std::size_t i = first; i < end; ++i)
            node.tooltip.push_back(Message::verbatim(rowText(rows_[i], mostTooltipValues)));
        if (end < rows_.size())
            node.tooltip.push_back(Message::tr("… and %1 more", rows_.size() - end));
    }

    Diagram::Edge accessEdge(const Step& step, std::size_t index, NodeId source) const {
        const auto binding = [&](std::size_t mostValues) {
            return argumentsText(step.binding, mostValues,
                                 [&](std::size_t slot) { return schema_.input(step.method, slot).name; });
        };
        const std::string& method = schema_.methods[step.method].name;
        return {source,
                StepsDiagram::nodeAfter(index),
                {{{Message::verbatim(std::to_string(index + 1) + ". "), Diagram::Style::faint},
                  {Message::verbatim(method + binding(mostLabelValues))}}},
                {Message::tr("Step %1: %2", index + 1, method + binding(mostTooltipValues)),
                 Message::tr("Rows returned: %1", step.response.size())}};
    }

    Diagram::Node initialInstance() {
        facts_.reserve(schema_.facts.size());
        for (const Fact& fact : schema_.facts) {
            Row& row = facts_.emplace_back();
            for (const ConstantId constant : fact.row)
                row.push_back(schema_.constants[constant]);
            reveal({fact.relation, &row});
        }
        Diagram::Node node{.role = Diagram::Role::given};
        node.label.push_back(lineOf(rows_.empty() ? Message::tr("No rows known") : Message::tr("Known at the start:")));
        for (std::size_t i = 0; i < std::min(rows_.size(), mostNewRows); ++i)
            node.label.push_back(lineOf(rowText(rows_[i], mostLabelValues)));
        if (rows_.size() > mostNewRows)
            node.label.push_back(lineOf(Message::tr("… and %1 more", rows_.size() - mostNewRows)));
        node.tooltip.push_back(Message::tr("The initial instance. Rows known: %1", rows_.size()));
        addRowsToTooltip(node, 0);
        return node;
    }

    Diagram::Label earlierRows() const {
        const bool all = earlier_ == EarlierRows::shown && rows_.size() <= mostEarlierRows;
        Diagram::Label label;
        for (std::size_t i = 0; all && i < rows_.size(); ++i)
            label.push_back(lineOf(rowText(rows_[i], mostLabelValues), Diagram::Style::faint));
        if (!all && !rows_.empty())
            label.push_back(lineOf(Message::tr("earlier rows: %1", rows_.size()), Diagram::Style::faint));
        return label;
    }

    Diagram::Node instanceAfter(const Step& step, std::size_t index) {
        Diagram::Node node{earlierRows()};
        const RelationId relation = schema_.methods[step.method].relation;
        const std::size_t before = rows_.size();
        for (const Row& row : step.response) {
            const std::size_t line = node.label.size();
            if (reveal({relation, &row}) && rows_.size() - before <= mostNewRows)
                node.label.push_back(
                    {{Message::verbatim("+ " + schema_.relations[relation].name), Diagram::Style::strong},
                     {Message::verbatim(valuesText({relation, &row}, mostLabelValues))}});
            drawn_.newRows[index].push_back({line, node.label.size()});
        }
        const std::size_t added = rows_.size() - before;
        if (added > mostNewRows)
            node.label.push_back(lineOf(Message::tr("… and %1 more", added - mostNewRows)));
        if (added == 0)
            node.label.push_back(lineOf(Message::tr("no new rows"), Diagram::Style::faint));
        node.tooltip.push_back(Message::tr("After step %1. Rows known: %2; new: %3", index + 1, rows_.size(), added));
        addRowsToTooltip(node, before);
        return node;
    }

    const Schema& schema_;
    EarlierRows earlier_;
    StepsDiagram drawn_;
    std::vector<Row> facts_;
    std::vector<RevealedRow> rows_;
    std::unordered_set<RevealedRow, RevealedRow::Hash> known_;
};

} // namespace

StepsDiagram pathDiagram(const Schema& schema, const Path& path, EarlierRows earlier) {
    std::vector<const Step*> steps;
    std::vector<NodeId> sources;
    for (const Step& step : path) {
        sources.emplace_back(steps.size());
        steps.push_back(&step);
    }
    return StepsDrawer(schema, earlier).draw(steps, sources);
}

StepsDiagram treeDiagram(const Schema& schema, const Tree& tree, EarlierRows earlier) {
    std::vector<const Step*> steps;
    std::vector<NodeId> sources;
    for (const Tree::Node& node : tree.nodes) {
        sources.push_back(node.parent ? StepsDiagram::nodeAfter(*node.parent) : StepsDiagram::initialNode);
        steps.push_back(&node.step);
    }
    return StepsDrawer(schema, earlier).draw(steps, sources);
}

void markRelevantSteps(StepsDiagram& steps, RelevantSteps relevant) {
    const auto mark = [&](std::size_t step, Message words) {
        steps.diagram.edges[StepsDiagram::edgeOf(step)].label.push_back(
            lineOf(std::move(words), Diagram::Style::strong));
    };
    mark(relevant.access, Message::tr("the access in question"));
    mark(relevant.answer, Message::tr("gives a new answer"));
}

} // namespace accltl
