// The only file that includes CLI11, which is slow to compile. A command is an options struct and a function in a file
// of its own; here it only gets its flags.
#include "cli/arguments.h"

#include "cli/check_command.h"
#include "cli/draw_command.h"
#include "cli/import_command.h"
#include "cli/map_command.h"
#include "cli/plan_command.h"
#include "cli/replay_command.h"
#include "language/spelling.h"
#include "report/json_report.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <charconv>
#include <functional>
#include <limits>
#include <memory>
#include <sstream>

namespace accltl::cli {
namespace {

/// The command that was chosen, ready to run.
using Action = std::function<ExitCode()>;

template <class Options>
struct Command {
    CLI::App& app;
    Options& options;

    template <class Target>
    CLI::Option* option(const std::string& names, Target& target, const std::string& placeholder,
                        const Message& help) const {
        return app.add_option(names, target, help.text())->type_name(placeholder);
    }
    CLI::Option* flag(const std::string& name, bool& target, const Message& help) const {
        return app.add_flag(name, target, help.text());
    }
    void file() const {
        option("FILE", options.file, "", Message::tr("The .accltl file, or - for standard input"))->required();
    }
};

template <class Options>
Command<Options> addCommand(CLI::App& app, Action& action, const std::string& name, ExitCode (*run)(const Options&),
                            const Message& purpose) {
    const auto options = std::make_shared<Options>();
    CLI::App* command = app.add_subcommand(name, purpose.text());
    command->group(Message::tr("Commands").text());
    command->callback([&action, run, options] { action = [run, options] { return run(*options); }; });
    return {*command, *options};
}

CLI::Validator countUpTo(std::size_t most) {
    const auto judge = [most](std::string& text) {
        std::size_t count = 0;
        const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), count);
        if (fault != std::errc() || end != text.data() + text.size() || count < 1 || count > most)
            return Message::tr("“%1” is not a whole number from 1 to %2.", text, most).text();
        text = std::to_string(count); // CLI11 would read a leading zero as octal.
        return std::string();
    };
    return {judge, ""};
}

CLI::Validator positiveSeconds() {
    const auto judge = [](const std::string& text) {
        double seconds = 0;
        const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), seconds);
        if (fault == std::errc() && end == text.data() + text.size() && seconds > 0)
            return std::string();
        return Message::tr("“%1” is not a number of seconds above 0, such as 10 or 0.5, nor inf.", text).text();
    };
    return {judge, ""};
}

template <class Options>
void addAllowance(const Command<Options>& command) {
    constexpr std::size_t mostMegabytes = std::numeric_limits<std::size_t>::max() >> 20U;
    Allowance& allowance = command.options.allowance;
    command
        .option("--timeout", allowance.seconds, "SECONDS",
                Message::tr("Time for each check, or inf (default: %1)", static_cast<int>(allowance.seconds)))
        ->check(positiveSeconds());
    command
        .option("--memory", allowance.megabytes, "MB",
                Message::tr("Memory for each check (default: %1)", allowance.megabytes))
        ->transform(countUpTo(std::min<std::size_t>(mostMegabytes, 100'000'000)));
}

template <class Options>
void addJobs(const Command<Options>& command) {
    command
        .option("--jobs", command.options.jobs, "N", Message::tr("Checks to run at once (default: one for each core)"))
        ->transform(countUpTo(4096));
}

void addCheck(CLI::App& app, Action& action) {
    const auto command = addCommand(app, action, "check", runCheck, Message::tr("Decide the checks of a file"));
    CheckOptions& options = command.options;
    command.file();
    command.option("--check", options.checks, "NAME", Message::tr("Decide only this check; may be repeated"))
        ->allow_extra_args(false);
    command.flag("--json", options.json, Message::tr("Print one JSON object, diagnostics included"));
    addAllowance(command);
    addJobs(command);
    command
        .option("--witnesses", options.witnesses, "N",
                Message::tr("Look for this many different witnesses (default: 1)"))
        ->transform(countUpTo(1000));
    command.app.footer(Message::tr("Exit code: 2 for bad input or usage, else 1 if a verdict contradicts its expect,\n"
                                   "else 3 if a verdict is unknown, else 0.")
                           .text());
}

void addReplay(CLI::App& app, Action& action) {
    const auto command =
        addCommand(app, action, "replay", runReplay, Message::tr("Test whether a path is a witness of a check"));
    ReplayOptions& options = command.options;
    command.file();
    command
        .option("WITNESS", options.witness, "",
                Message::tr("A witness or a whole report in JSON, or - for standard input"))
        ->required();
    command.option("--check", options.check, "NAME", Message::tr("The check that the path should witness"))->required();
    addAllowance(command);
    command.app.footer(Message::tr("Exit code: 0 for a witness, 1 for any other path, 2 for bad input or usage,\n"
                                   "3 if a limit ended the replay.")
                           .text());
}

void addDraw(CLI::App& app, Action& action) {
    const auto command =
        addCommand(app, action, "draw", runDraw, Message::tr("Write a picture of the schema or of a check"));
    DrawOptions& options = command.options;
    command.file();
    command.option("--check", options.check, "NAME",
                   Message::tr("The check to draw (default: the first that has the view)"));
    command.option("--view", options.view, "VIEW", Message::tr("schema, automaton, stages, witness or tree"))
        ->required();
    command.option("--output", options.output, "OUT", Message::tr("A file ending in .svg, .pdf, .png, .dot or .tex"))
        ->required();
    addAllowance(command);
    command.app.footer(Message::tr("Exit code: 2 for bad input or usage, or if there is no such picture;\n"
                                   "3 if a limit was reached before there was one, else 0.")
                           .text());
}

void addImport(CLI::App& app, Action& action) {
    const auto command =
        addCommand(app, action, "import", runImport, Message::tr("Turn OpenAPI, SQL or PDQ files into a schema"));
    command.option("INPUT", command.options.inputs, "", Message::tr("Files of one format, or - for standard input"))
        ->required();
    command.option("--output", command.options.output, "FILE",
                   Message::tr("The .accltl file to write (default: standard output)"));
}

void addMap(CLI::App& app, Action& action) {
    const auto command =
        addCommand(app, action, "map", runMap, Message::tr("Check the relevance of every method to every query"));
    command.file();
    CLI::Option* json =
        command.flag("--json", command.options.json, Message::tr("Print one JSON object, diagnostics included"));
    command.flag("--csv", command.options.csv, Message::tr("Print a row for each method and a column for each query"))
        ->excludes(json);
    addAllowance(command);
    addJobs(command);
    command.app.footer(Message::tr("Exit code: 2 for bad input or usage, else 3 if a cell is unknown, else 0.").text());
}

void addPlan(CLI::App& app, Action& action) {
    const auto command = addCommand(app, action, "plan", runPlan,
                                    Message::tr("Print the Datalog program for a query's maximal answers, for clingo"));
    command.file();
    command.option("--query", command.options.query, "NAME", Message::tr("The query to answer"))->required();
}

/// Setting a command up costs about as much as a small check, so the others are left out once one is named.
void addCommands(CLI::App& app, Action& action, std::string_view firstWord) {
    using Entry = std::pair<std::string_view, void (*)(CLI::App&, Action&)>;
    const std::initializer_list<Entry> commands{
        {"check", addCheck},   {"replay", addReplay}, {"draw", addDraw},
        {"import", addImport}, {"map", addMap},       {"plan", addPlan},
    };
    const bool named = std::ranges::find(commands, firstWord, &Entry::first) != commands.end();
    for (const auto& [name, add] : commands)
        if (!named || name == firstWord)
            add(app, action);
}

Message usageFault(const CLI::App& app, const std::vector<std::string_view>& words, const CLI::ParseError& error) {
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    if (chosen.empty()) {
        const Message advice = Message::tr("“accltl --help” lists the commands.");
        if (words.empty())
            return Message::tr("%1 %2", Message::tr("A command is needed, as in “accltl check FILE”."), advice);
        Speller speller(words.front());
        for (const CLI::App* command : app.get_subcommands({}))
            speller.consider(command->get_name());
        return speller.explain(Message::tr("“%1” is not a command.", words.front()), advice);
    }
    const CLI::App& command = *chosen.front();
    const Message advice = Message::tr("See “accltl %1 --help”.", command.get_name());
    const std::vector<std::string> extras = app.remaining(true);
    if (extras.empty()) {
        const std::string_view fault = error.what();
        return Message::tr("%1 %2", std::string(fault) + (fault.ends_with('.') ? "" : "."), advice);
    }
    Speller speller(extras.front());
    for (const CLI::Option* option : command.get_options())
        speller.consider(option->get_name());
    return speller.explain(Message::tr("“accltl %1” has no use for “%2”.", command.get_name(), extras.front()), advice);
}

/// Whoever asks for JSON gets it, whatever goes wrong.
ExitCode refuseRun(const std::vector<std::string_view>& words, const Message& fault) {
    if (std::ranges::find(words, "--json") != words.end())
        writeOutput(reportJson({}, {{.message = fault}}, {}));
    return refuse(fault);
}

} // namespace

ExitCode runCommandLine(int argc, const char* const* argv) {
    CLI::App app(Message::tr("Decides what can be learnt through forms, APIs and indexes.").text(), "accltl");
    app.set_help_flag("-h,--help", Message::tr("Print this help").text());
    app.set_version_flag("--version", std::string("accltl " ACCLTL_VERSION))
        ->description(Message::tr("Print the version").text());
    app.require_subcommand(1);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app.get_formatter()->label("Positionals", Message::tr("Arguments").text());
    const std::vector<std::string_view> words(argv + 1, argv + argc);
    Action action;
    addCommands(app, action, words.empty() ? "" : words.front());
    app.footer(Message::tr("“accltl COMMAND --help” describes a command, and “man accltl” all of them.").text());
    try {
        app.parse(argc, argv);
        return action();
    } catch (const CLI::Success& request) {
        std::ostringstream answer;
        app.exit(request, answer, answer);
        writeOutput(answer.str());
        return ExitCode::success;
    } catch (const CLI::ParseError& error) {
        return refuseRun(words, usageFault(app, words, error));
    } catch (const std::bad_alloc&) {
        return refuseRun(words, Message::tr("There is not enough memory for this input."));
    }
}

} // namespace accltl::cli
