#include "cli/draw_command.h"

#include "cli/source.h"
#include "decide/decide.h"
#include "diagram/automaton_diagram.h"
#include "diagram/check_outlines.h"
#include "diagram/format.h"
#include "diagram/schema_diagram.h"
#include "diagram/stages_diagram.h"
#include "diagram/steps_diagram.h"
#include "language/spelling.h"
#include "layout/location.h"
#include "render/protocol.h"

#include <cstdio>
#include <cstring>
#include <sys/mman.h>
#include <unistd.h>

namespace accltl::cli {
namespace {

/// A diagram, or why a check has none for the view.
struct Sketch {
    std::optional<Diagram> diagram;
    Message absence;
    /// More time or memory might give one.
    bool undecided = false;
};

Sketch sketchSteps(const Specification& specification, const Check& check, const Result& result, Budget& budget) {
    const Schema& schema = *specification.schema;
    if (result.witness) {
        StepsDiagram steps = pathDiagram(schema, *result.witness);
        if (check.kind == CheckKind::relevant)
            markRelevantSteps(steps,
                              replay(problemOf(specification, check), *result.witness, budget).relevantSteps.value());
        return {std::move(steps.diagram)};
    }
    if (result.tree)
        return {treeDiagram(schema, *result.tree).diagram};
    return {{}, Message::tr("It has no witness. %1", result.reason), result.verdict == Verdict::unknown};
}

Sketch sketchCheck(const Specification& specification, const Check& check, const DrawOptions& options) {
    const Schema& schema = *specification.schema;
    Budget deciding(options.allowance.limits());
    const Result result = decide(specification, check, deciding);
    const Path witness = result.witness.value_or(Path());
    try {
        Budget budget(options.allowance.limits());
        if (options.view == "witness" || options.view == "tree")
            return sketchSteps(specification, check, result, budget);
        if (options.view == "automaton") {
            const AutomatonOutline outline = automatonToDraw(specification, check, witness, budget);
            return outline.absence.empty() ? Sketch{automatonDiagram(schema, outline).diagram}
                                           : Sketch{{}, outline.absence};
        }
        const StagesOutline outline = stagesToDraw(specification, check, witness, budget);
        return outline.absence.empty() ? Sketch{stagesDiagram(outline)} : Sketch{{}, outline.absence};
    } catch (const Exhausted&) {
        return {{}, Message::tr("It needs more time or memory. Allow more with --timeout or --memory."), true};
    }
}

/// In the file's order, but a tree is first sought among the `possible` checks, and a path among the others.
std::vector<const Check*> candidatesFor(const Specification& specification, const std::string& view) {
    std::vector<const Check*> checks;
    for (const Check& check : specification.checks)
        if (check.kind != CheckKind::answerable)
            checks.push_back(&check);
    std::stable_partition(checks.begin(), checks.end(),
                          [&](const Check* check) { return (check->kind == CheckKind::possible) == (view == "tree"); });
    return checks;
}

ExitCode becomeRenderer(Diagram diagram, const std::string& output) {
    const std::string wire = toWire(std::move(diagram));
    const std::filesystem::path renderer = helperProgram("accltl-render");
    const int input = memfd_create("diagram", 0);
    std::fflush(stdout);
    if (pwrite(input, wire.data(), wire.size(), 0) == std::ssize(wire) && dup2(input, STDIN_FILENO) >= 0)
        execl(renderer.c_str(), renderer.c_str(), output.c_str(), nullptr);
    return refuse(Message::tr("%1, which draws the pictures, could not be started: %2", renderer.string(),
                              std::string(std::strerror(errno))));
}

ExitCode drawSchema(const Specification& specification, const DrawOptions& options) {
    if (specification.schema->relations.empty())
        return refuse(Message::tr("The file declares no relation, so it has no schema to draw."));
    return becomeRenderer(schemaDiagram(specification, idleMethods(specification)), options.output);
}

ExitCode drawFirstOf(const std::vector<const Check*>& checks, const Specification& specification,
                     const DrawOptions& options) {
    Message why = Message::tr("The file has no check that asks for a path or a tree.");
    bool undecided = false;
    for (const Check* check : checks) {
        Sketch sketch = sketchCheck(specification, *check, options);
        if (sketch.diagram && options.check.empty())
            writeOutput(Message::tr("Drawing the check %1. Choose another with --check.", check->name).text() + "\n");
        if (sketch.diagram)
            return becomeRenderer(std::move(*sketch.diagram), options.output);
        if (check == checks.front() || (sketch.undecided && !undecided))
            why = Message::tr("%1: %2", check->name, sketch.absence);
        undecided = undecided || sketch.undecided;
    }
    refuse(checks.size() == 1 ? why : Message::tr("No check has the view “%1”. %2", options.view, why));
    return undecided ? ExitCode::undecided : ExitCode::badInput;
}

} // namespace

ExitCode runDraw(const DrawOptions& options) {
    const std::vector<std::string> views{"schema", "automaton", "stages", "witness", "tree"};
    if (std::ranges::find(views, options.view) == views.end())
        return refuse(Speller(options.view, views)
                          .explain(Message::tr("“%1” is not a view.", options.view),
                                   Message::tr("The views are %1.", Message::list(views))));
    if (!pictureFormatOf(options.output))
        return refuse(whyNoPictureFormat(options.output));
    Source source(options.file);
    const std::optional<CheckId> id = options.check.empty() ? std::nullopt : source.findCheck(options.check);
    if (!source.showDiagnostics())
        return ExitCode::badInput;
    const Specification& specification = source.specification;
    if (options.view == "schema")
        return drawSchema(specification, options);
    return drawFirstOf(id ? std::vector{&specification.checks[*id]} : candidatesFor(specification, options.view),
                       specification, options);
}

} // namespace accltl::cli
