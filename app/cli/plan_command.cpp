#include "cli/plan_command.h"

#include "answer/datalog_plan.h"
#include "cli/source.h"

namespace accltl::cli {

ExitCode runPlan(const PlanOptions& options) {
    Source source(options.file);
    const std::optional<QueryId> query = source.findQuery(options.query);
    if (!source.showDiagnostics())
        return ExitCode::badInput;
    writeOutput(datalogPlan(source.specification, source.specification.queries[*query]));
    return ExitCode::success;
}

} // namespace accltl::cli
