#include "cli/map_command.h"

#include "cli/source.h"
#include "report/map_report.h"

#include <algorithm>

namespace accltl::cli {

ExitCode runMap(const MapCommandOptions& options) {
    Source source(options.file);
    const Specification& specification = source.specification;
    if (options.json ? source.failed() : !source.showDiagnostics()) {
        if (options.json)
            writeOutput(mapJson(specification, source.diagnostics, {}));
        return ExitCode::badInput;
    }

    const std::vector<MapCell> cells = wholeMap(specification, {options.jobs, options.allowance.limits()});
    const bool empty = std::ranges::count(cells, Verdict::no, &MapCell::verdict) == std::ssize(cells);
    if (const auto warning = empty ? warningOfEmptyMap(specification, options.allowance.limits()) : std::nullopt) {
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
