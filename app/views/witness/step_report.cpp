#include "views/witness/step_report.h"

#include "language/printer.h"
#include "language/unicode.h"
#include "views/common/wording.h"

namespace accltl {
namespace {

/// A text document is laid out on the window's thread, so it has to stay small.
constexpr std::size_t mostReportedItems = 40;
constexpr std::size_t mostReportedCells = 400;
constexpr std::size_t mostObligations = 4;

QString reportParagraph(const QString& html) {
    return html.isEmpty() ? html : QStringLiteral("<p style='margin:0 0 6px 0'>%1</p>").arg(html);
}

QString briefly(const std::string& text) {
    constexpr std::size_t longest = 200;
    return richText(unicode::shortened(text, longest));
}

/// The first few of so many lines.
template <class Line>
QString someLines(std::size_t count, std::size_t most, Line line) {
    QStringList lines;
    for (std::size_t i = 0; i < std::min(count, most); ++i)
        lines << line(i);
    if (count > most)
        lines << StepReport::tr("… and %1 more").arg(count - most);
    return lines.join(QStringLiteral("<br>"));
}

} // namespace

StepReport::StepReport(const Subject& subject, const Walkthrough& walk, const AutomatonOutline* outline,
                       const QPalette& palette)
    : subject_(subject), walk_(walk), schema_(*walk.problem.schema), outline_(outline), palette_(palette) {}

QString StepReport::of(std::size_t step) const {
    if (step == 0)
        return start() + automaton(0);
    const std::size_t node = step - 1;
    const QString heading =
        tr("Step %1: %2").arg(QString::number(step), briefly(printAccess(schema_, walk_.steps.nodes[node].step)));
    return reportParagraph("<b>" + heading + "</b>") + reportParagraph(role(node)) + reportParagraph(inputs(node)) +
           response(node) + automaton(step);
}

QString StepReport::start() const {
    const std::vector<ConstantId>& known = walk_.problem.known;
    const QString values = someLines(known.size(), mostReportedItems, [&](std::size_t i) {
        const Value& value = schema_.constants[known[i]];
        return briefly(schema_.types[value.type].name + ' ' + print(value));
    });
    return reportParagraph("<b>" + tr("Before the first step") + "</b>") +
           reportParagraph(walk_.problem.grounded
                               ? tr("The check is grounded: an input takes only a value that is known by then.")
                               : tr("The check is not grounded: an input may be guessed.")) +
           reportParagraph(known.empty() ? tr("No value is known from the start.")
                                         : tr("Known from the start:") + "<br>" + values);
}

QString StepReport::answer() const {
    const std::string& name = subject_.specification->queries[subject_.check.query].name;
    return briefly(walk_.parameters.empty() ? name : name + print(walk_.parameters));
}

QString StepReport::role(std::size_t node) const {
    if (const std::optional<RelevantSteps>& steps = walk_.relevantSteps) {
        if (node == steps->access && node == steps->answer)
            return tr("This is the access in question, and it gives the new answer %1.").arg(answer());
        if (node == steps->access)
            return tr("This is the access in question. It leads to the new answer %1 at <a href='step:%2'>step %2</a>.")
                .arg(answer(), QString::number(steps->answer + 1));
        if (node == steps->answer)
            return tr("This gives the new answer %1. It could not have been made before the access at "
                      "<a href='step:%2'>step %2</a>.")
                .arg(answer(), QString::number(steps->access + 1));
        if (node > steps->access && node < steps->answer)
            return tr("This could not have been made before the access at <a href='step:%1'>step %1</a>.")
                .arg(steps->access + 1);
    }
    if (subject_.check.kind == CheckKind::contained)
        return tr("On this path %1 is answered while %2 lacks that answer.")
            .arg(answer(), briefly(subject_.specification->queries[subject_.check.container].name));
    if (subject_.check.kind == CheckKind::valid)
        return tr("This path is a counterexample: the formula is false at its first step.");
    return {};
}

QString StepReport::inputs(std::size_t node) const {
    const Step& step = walk_.steps.nodes[node].step;
    return someLines(step.binding.size(), mostReportedItems, [&](std::size_t slot) {
        return origin(walk_.provenance[node].origins[slot],
                      briefly(schema_.input(step.method, slot).name + " = " + print(step.binding[slot])));
    });
}

QString StepReport::origin(const Origin& origin, const QString& input) const {
    switch (origin.kind) {
    case Origin::Kind::declared:
        return tr("%1 is known from the start.").arg(input);
    case Origin::Kind::finite:
        return tr("%1 is one of a fixed set of values.").arg(input);
    case Origin::Kind::guessed:
        return tr("%1 is a guess.").arg(input);
    case Origin::Kind::returned:
        break;
    }
    const Relation& relation = schema_.relations[schema_.methods[walk_.steps.nodes[origin.step].step.method].relation];
    return tr("%1 came from <a href='step:%2'>step %2</a>, as %3.")
        .arg(input, QString::number(origin.step + 1),
             briefly(relation.name + '.' + relation.columns[origin.column].name));
}

QString StepReport::response(std::size_t node) const {
    const Step& step = walk_.steps.nodes[node].step;
    if (step.response.empty())
        return reportParagraph(tr("It returns no rows."));
    const Method& method = schema_.methods[step.method];
    const std::vector<Column>& columns = schema_.relations[method.relation].columns;
    const std::size_t width = std::min(columns.size(), mostReportedItems);
    const std::size_t height = std::min({step.response.size(), mostReportedItems, mostReportedCells / (width + 1)});
    QString table = QStringLiteral("<table cellspacing='0' cellpadding='2' style='margin-bottom:6px'><tr><td></td>");
    for (std::uint32_t position = 0; position < width; ++position) {
        const bool input = std::ranges::find(method.inputs, position) != method.inputs.end();
        table +=
            QString(input ? "<td><i><u>%1</u></i></td>" : "<td><i>%1</i></td>").arg(briefly(columns[position].name));
    }
    const QString lit = washOf(Tone::accent, palette_).name();
    for (std::size_t row = 0; row < height; ++row) {
        table += walk_.provenance[node].newRows[row]
                     ? "</tr><tr bgcolor='" + lit + "'><td><b>" + tr("new") + "</b></td>"
                     : QStringLiteral("</tr><tr><td></td>");
        for (std::size_t position = 0; position < width; ++position)
            table += "<td style='white-space:pre'>" + briefly(print(step.response[row][position])) + "</td>";
    }
    const bool cut = width < columns.size() || height < step.response.size();
    return table + "</tr></table>" +
           reportParagraph(cut ? tr("The response is too large to show in full: save the witness to see it.")
                               : QString());
}

QString StepReport::automaton(std::size_t step) const {
    if (outline_ == nullptr || outline_->states.empty() || step > outline_->run.size())
        return {};
    const AutomatonOutline::State& state =
        outline_->states[step == 0 ? 0 : outline_->edges[outline_->run[step - 1]].target];
    QStringList lines{(state.accepting ? tr("The <a href='automaton:'>automaton</a> is in the accepting state %1.")
                                       : tr("The <a href='automaton:'>automaton</a> is in the state %1."))
                          .arg(briefly(state.name))};
    if (!state.zone.empty())
        lines << '(' + richText(state.zone) + ')';
    if (!state.obligations.empty())
        lines << tr("Further steps have to meet:")
              << someLines(state.obligations.size(), mostObligations,
                           [&](std::size_t i) { return briefly(state.obligations[i]); });
    return reportParagraph(lines.join(QStringLiteral("<br>")));
}

} // namespace accltl
