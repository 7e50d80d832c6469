#include "cli/map_command.h"

#include "cli/source.h"
#include "decide/warnings.h"
#include "report/map_report.h"

#include <algorithm>

namespace accltl::cli {
namespace {

constexpr std::uint64_t effortForWarning = 500'000;

/// Constraints that leave no path make every cell `no`, which says nothing about the methods.
std::optional<Diagnostic> warningOfEmptyMap(const Specification& specification, const std::vector<MapCell>& cells,
                                            const Limits& limits) {
    if (specification.constraints.empty() ||
        std::ranges::any_of(cells, [](const MapCell& cell) { return cell.verdict != Verdict::no; }))
        return std::nullopt;
    const Check anyPath{.formula = Formulas::truth, .place = specification.constraints.begin()->place};
    Budget budget(limits);
    return warningOfNoPath(specification, anyPath, problemOf(specification, anyPath), effortForWarning, budget);
}

} // namespace

ExitCode runMap(const MapCommandOptions& options) {
    Source source(options.file);
    const Specification& specification = source.specification;
    if (options.json ? source.failed() : !source.showDiagnostics()) {
        if (options.json)
            writeOutput(mapJson(specification, source.diagnostics, {}));
        return ExitCode::badInput;
    }

    const std::vector<MapCell> cells = wholeMap(specification, {options.jobs, options.allowance.limits()});
    if (const std::optional<Diagnostic> warning = warningOfEmptyMap(specification, cells, options.allowance.limits())) {
        source.diagnostics.push_back(*warning);
        if (!options.json)
            source.show({&*warning, 1});
    }
    if (options.json)
        writeOutput(mapJson(specification, source.diagnostics, cells));
    else
        writeOutput(options.csv ? mapCsv(specification, cells) : mapText(specification, cells));
    const bool undecided = std::ranges::find(cells, Verdict::unknown, &MapCell::verdict) != cells.end();
    return undecided ? ExitCode::undecided : ExitCode::success;
}

} // namespace accltl::cli
