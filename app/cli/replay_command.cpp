#include "cli/replay_command.h"

#include "cli/source.h"
#include "language/printer.h"
#include "replay/replay.h"
#include "report/witness_reader.h"

namespace accltl::cli {
namespace {

constexpr std::size_t largestWitness = 64 * megabyte;

ExitCode conclude(ExitCode code, const Message& conclusion) {
    writeOutput(conclusion.text() + "\n");
    return code;
}

ExitCode judgePath(const Specification& specification, const Check& check, const Path& path, const Limits& limits) {
    try {
        Budget budget(limits);
        if (const std::optional<Breach> fault = replay(problemOf(specification, check), path, budget).fault)
            return conclude(ExitCode::contradicted,
                            Message::tr("%1: the path is no witness. %2", check.name, fault->message));
        return conclude(ExitCode::success, Message::tr("%1: the path is a witness, and proves the verdict %2.",
                                                       check.name, keyword(verdictWithPath(check.kind))));
    } catch (const Exhausted& exhausted) {
        return conclude(ExitCode::undecided,
                        exhausted.limit == Limit::memory
                            ? Message::tr("%1: the replay ran out of memory. Allow more with --memory.", check.name)
                            : Message::tr("%1: the replay ran out of time. Allow more with --timeout.", check.name));
    }
}

} // namespace

ExitCode runReplay(const ReplayOptions& options) {
    if (options.file == "-" && options.witness == "-")
        return refuse(Message::tr("The file and the witness cannot both come from standard input."));
    Source source(options.file);
    const std::optional<CheckId> id = source.findCheck(options.check);
    if (!source.showDiagnostics())
        return ExitCode::badInput;
    const Check& check = source.specification.checks[*id];
    if (check.kind == CheckKind::answerable || check.kind == CheckKind::possible)
        return refuse(Message::tr("%1 is a check of the kind “%2”, which has no path to replay.", check.name,
                                  keyword(check.kind)));

    TextSource json(options.witness, largestWitness);
    if (!json.showDiagnostics())
        return ExitCode::badInput;
    const WitnessReading witness = readWitness(json.text, *source.specification.schema, check.name);
    if (witness.error) {
        json.show({&*witness.error, 1});
        return ExitCode::badInput;
    }
    return judgePath(source.specification, check, witness.path, options.allowance.limits());
}

} // namespace accltl::cli
