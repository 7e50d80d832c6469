#include "report/text_report.h"

#include "language/printer.h"

namespace accltl {
namespace {

class ReportPage {
public:
    explicit ReportPage(const Specification& specification)
        : specification_(specification), schema_(*specification.schema) {}

    std::string write(const CheckReport& report) && {
        const Result& result = report.result;
        heading(specification_.checks[report.check], result.verdict);
        line(1, result.reason);
        if (result.classification)
            classification(*result.classification);
        if (result.core)
            core(*result.core);
        if (result.witness)
            path(Message::tr("Witness:"), *result.witness);
        for (std::size_t i = 0; i < report.furtherWitnesses.size(); ++i)
            path(Message::tr("Witness %1:", i + 2), report.furtherWitnesses[i]);
        if (result.tree)
            tree(*result.tree);
        if (result.answerability)
            answerability(*result.answerability);
        suggestions(report.suggestions);
        return std::move(text_);
    }

private:
    void line(std::size_t depth, std::string_view words) { text_.append(2 * depth, ' ').append(words).append(1, '\n'); }
    void line(std::size_t depth, const Message& message) { line(depth, message.text()); }

    void heading(const Check& check, Verdict verdict) {
        constexpr std::size_t longestQuestion = 100;
        if (contradictsExpectation(check, verdict))
            line(0, Message::tr("%1: %2, but %3 was expected", check.name, keyword(verdict), keyword(*check.expected)));
        else
            line(0, check.name + ": " + std::string(keyword(verdict)));
        line(1, printQuestion(specification_, check, {.longest = longestQuestion}));
    }

    void classification(const Classification& found) {
        line(1, Message::tr("Fragment: %1 (%2)", title(found.fragment), complexity(found.fragment)));
        const Position place = found.culprit.begin;
        if (!found.cause.empty())
            line(2, Message::tr("Line %1, column %2: %3", place.line, place.column, found.cause));
    }

    void core(const Core& found) {
        if (found.constraints.empty())
            return;
        line(1, found.minimal ? Message::tr("Core:") : Message::tr("Core, which may not be minimal:"));
        for (const ConstraintId id : found.constraints) {
            const Constraint& constraint = specification_.constraints[id];
            line(2, constraint.name + ": " + printRule(specification_, constraint, {.longest = 100}));
        }
    }

    /// A response of several rows has a line for each.
    void step(std::size_t depth, const std::string& label, const Step& made) {
        const std::string access = label + " " + printAccess(schema_, made);
        if (made.response.empty())
            return line(depth, Message::tr("%1 returns nothing", access));
        if (made.response.size() == 1)
            return line(depth, Message::tr("%1 returns %2", access, print(made.response.front())));
        line(depth, Message::tr("%1 returns", access));
        for (const Row& row : made.response)
            line(depth + 1, std::string(label.size(), ' ') + print(row));
    }

    static std::string numbered(std::size_t index) { return std::to_string(index + 1) + "."; }

    void path(const Message& caption, const Path& steps) {
        line(1, caption);
        for (std::size_t i = 0; i < steps.size(); ++i)
            step(2, numbered(i), steps[i]);
    }

    void tree(const Tree& found) {
        line(1, Message::tr("Tree, with each step indented below the one before it:"));
        std::vector<std::vector<std::size_t>> children(found.nodes.size());
        std::vector<std::pair<std::size_t, std::size_t>> pending;
        for (std::size_t i = found.nodes.size(); i-- > 0;) {
            if (found.nodes[i].parent)
                children[*found.nodes[i].parent].push_back(i);
            else
                pending.emplace_back(i, 0);
        }
        while (!pending.empty()) {
            const auto [node, depth] = pending.back();
            pending.pop_back();
            step(2 + depth, numbered(depth), found.nodes[node].step);
            for (const std::size_t child : children[node])
                pending.emplace_back(child, depth + 1);
        }
    }

    void answerability(const Answerability& found) {
        if (!found.plan.empty())
            line(1, Message::tr("Plan:"));
        for (std::size_t i = 0; i < found.plan.size(); ++i) {
            const PlannedAccess& access = found.plan[i];
            line(2, numbered(i) + " " + schema_.methods[access.method].name);
            for (std::size_t slot = 0; slot < access.inputs.size(); ++slot)
                line(4, schema_.input(access.method, slot).name + ": " + access.inputs[slot].text());
        }
        // The reason has named the first.
        for (std::size_t i = 1; i < found.obstacles.size(); ++i)
            line(1, found.obstacles[i].explanation);
    }

    void suggestions(const std::vector<Suggestion>& found) {
        if (!found.empty())
            line(1, Message::tr("It becomes answerable with any one of these:"));
        for (std::size_t i = 0; i < found.size(); ++i) {
            line(2, numbered(i) + " " + found[i].description.text());
            for (std::size_t edit = found[i].edits.size(); edit-- > 0;) {
                const std::string_view text = found[i].edits[edit].replacement;
                line(4, text.substr(text.find_first_not_of('\n')));
            }
        }
    }

    const Specification& specification_;
    const Schema& schema_;
    std::string text_;
};

} // namespace

bool contradictsExpectation(const Check& check, Verdict verdict) {
    return check.expected && verdict != Verdict::unknown && verdict != check.expected;
}

std::string reportText(const Specification& specification, const CheckReport& report) {
    return ReportPage(specification).write(report);
}

} // namespace accltl
