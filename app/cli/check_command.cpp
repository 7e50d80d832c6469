#include "cli/check_command.h"

#include "cli/source.h"
#include "decide/decide.h"
#include "decide/runner.h"
#include "report/text_report.h"

namespace accltl::cli {
namespace {

/// In the order of the file, each once.
std::vector<CheckId> chosenChecks(Source& source, const std::vector<std::string>& names) {
    Table<CheckId, bool> chosen(source.specification.checks.size(), names.empty());
    for (const std::string& name : names)
        if (const std::optional<CheckId> id = source.findCheck(name))
            chosen[*id] = true;
    std::vector<CheckId> checks;
    for (const CheckId id : chosen.ids())
        if (chosen[id])
            checks.push_back(id);
    return checks;
}

Limits leftOver(const CheckReport& report, const CheckOptions& options) {
    Limits limits = options.allowance.limits();
    if (limits.time)
        *limits.time -= report.result.time;
    return limits;
}

std::vector<Path> furtherWitnesses(const Specification& specification, const CheckReport& report,
                                   const CheckOptions& options) {
    if (options.witnesses == 1 || !report.result.witness)
        return {};
    Budget budget(leftOver(report, options));
    std::vector<Path> seen{*report.result.witness};
    while (seen.size() < options.witnesses) {
        std::optional<Path> another = anotherWitness(specification, specification.checks[report.check], seen, budget);
        if (!another)
            break;
        seen.push_back(std::move(*another));
    }
    seen.erase(seen.begin());
    return seen;
}

std::vector<Suggestion> suggestions(const Specification& specification, const CheckReport& report,
                                    const CheckOptions& options) {
    if (!report.result.answerability || report.result.verdict != Verdict::no)
        return {};
    // Nobody asked for them, so they may not hold up the next verdict for long.
    Limits limits = leftOver(report, options);
    limits.effort = 500'000;
    Budget budget(limits);
    return suggestChanges(specification, specification.queries[specification.checks[report.check].query], budget);
}

struct Tally {
    void add(const Check& check, Verdict verdict) {
        ++(verdict == Verdict::yes ? yes : verdict == Verdict::no ? no : unknown);
        if (contradictsExpectation(check, verdict))
            contradicted.push_back(check.name);
    }

    ExitCode exitCode() const {
        return !contradicted.empty() ? ExitCode::contradicted : unknown > 0 ? ExitCode::undecided : ExitCode::success;
    }

    Message summary() const {
        const Message counts = Message::tr("Verdicts: %1 yes, %2 no, %3 unknown.", yes, no, unknown);
        if (contradicted.empty())
            return counts;
        return Message::tr("%1 Not as expected: %2.", counts, Message::list(contradicted));
    }

    std::size_t yes = 0;
    std::size_t no = 0;
    std::size_t unknown = 0;
    std::vector<std::string> contradicted;
};

} // namespace

ExitCode runCheck(const CheckOptions& options) {
    Source source(options.file);
    const Specification& specification = source.specification;
    const std::vector<CheckId> checks = chosenChecks(source, options.checks);
    if (checks.empty() && !source.failed())
        source.diagnostics.push_back({Severity::warning,
                                      {{1, 1}, {1, 1}},
                                      Message::tr("The file has no check. Add one, such as “check c: sat true”.")});
    if (!options.json)
        source.showDiagnostics();
    if (source.failed()) {
        writeOutput(options.json ? reportJson(specification, source.diagnostics, {}) : "");
        return ExitCode::badInput;
    }

    Tally tally;
    std::vector<CheckReport> reports;
    decideAll(specification, checks, options.allowance.limits(), options.jobs, [&](CheckId id, Result result) {
        tally.add(specification.checks[id], result.verdict);
        CheckReport report{id, std::move(result)};
        report.furtherWitnesses = furtherWitnesses(specification, report, options);
        if (options.json) {
            reports.push_back(std::move(report));
        } else {
            report.suggestions = suggestions(specification, report, options);
            source.show(report.result.warnings);
            writeOutput(reportText(specification, report) + (checks.size() > 1 ? "\n" : ""));
        }
    });
    if (options.json)
        writeOutput(reportJson(specification, source.diagnostics, reports));
    else if (checks.size() > 1)
        writeOutput(tally.summary().text() + "\n");
    return tally.exitCode();
}

} // namespace accltl::cli
