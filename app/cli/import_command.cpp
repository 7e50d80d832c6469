#include "cli/import_command.h"

#include "cli/source.h"
#include "import/import.h"

#include <cerrno>
#include <fstream>

namespace accltl::cli {
namespace {

namespace fs = std::filesystem;

std::error_code writeFile(const fs::path& path, const std::string& text) {
    errno = 0;
    std::ofstream file(path, std::ios::binary);
    file << text;
    file.close();
    return file ? std::error_code() : std::error_code(errno != 0 ? errno : EIO, std::generic_category());
}

/// A file that exists is replaced only by a complete one.
std::error_code replaceFile(const fs::path& path, const std::string& text) {
    std::error_code error;
    if (!fs::is_regular_file(path, error))
        return writeFile(path, text);
    const fs::path target = fs::canonical(path, error);
    if (error)
        return error;
    const fs::path part = fs::path(target) += ".part";
    error = writeFile(part, text);
    if (!error)
        fs::permissions(part, fs::status(target, error).permissions(), error);
    if (!error)
        fs::rename(part, target, error);
    std::error_code ignored;
    fs::remove(part, ignored);
    return error;
}

/// The importer knows better what to say about some files that are not text.
bool showUnreadable(const TextSource& source) {
    std::string start(32, '\0');
    std::error_code ignored;
    if (source.failed() && fs::is_regular_file(source.name, ignored))
        std::ifstream(source.name, std::ios::binary).read(start.data(), std::ssize(start));
    const std::optional<Message> advice = adviceOnBinary(start);
    source.show(advice ? std::vector<Diagnostic>{{.message = *advice}} : source.diagnostics);
    return source.failed();
}

} // namespace

ExitCode runImport(const ImportOptions& options) {
    std::vector<TextSource> sources;
    std::vector<ImportFile> files;
    for (const std::string& input : options.inputs) {
        if (std::error_code ignored; fs::equivalent(input, options.output, ignored))
            return refuse(Message::tr("The output would overwrite the input “%1”.", input));
        const TextSource& source = sources.emplace_back(input, maxImportBytes);
        if (showUnreadable(source))
            return ExitCode::badInput;
        files.push_back({source.name, source.text});
    }
    Budget budget({.bytes = Allowance().limits().bytes});
    const Import import = importSchema(files, budget);
    for (TextSource& source : sources) {
        for (const ImportDiagnostic& each : import.diagnostics)
            if (each.file == source.name)
                source.diagnostics.push_back(each.diagnostic);
        source.showDiagnostics();
    }
    if (!import.succeeded())
        return ExitCode::badInput;
    if (options.output == "-")
        writeOutput(import.text);
    else if (const std::error_code error = replaceFile(options.output, import.text))
        return refuse(Message::tr("“%1” could not be written: %2.", options.output, error.message()));
    return ExitCode::success;
}

} // namespace accltl::cli
