#include "cli/map_command.h"

#include "cli/source.h"
#include "report/map_report.h"

#include <algorithm>

namespace accltl::cli {

ExitCode runMap(const MapCommandOptions& options) {
    const Source source(options.file);
    const Specification& specification = source.specification;
    if (options.json ? source.failed() : !source.showDiagnostics()) {
        if (options.json)
            writeOutput(mapJson(specification, source.diagnostics, {}));
        return ExitCode::badInput;
    }

    const std::vector<MapCell> cells = wholeMap(specification, {options.jobs, options.allowance.limits()});
    if (options.json)
        writeOutput(mapJson(specification, source.diagnostics, cells));
    else
        writeOutput(options.csv ? mapCsv(specification, cells) : mapText(specification, cells));
    const bool undecided = std::ranges::find(cells, Verdict::unknown, &MapCell::verdict) != cells.end();
    return undecided ? ExitCode::undecided : ExitCode::success;
}

} // namespace accltl::cli
