#include "cli/import_command.h"

#include "import/import.h"
#include "language/decoding.h"
#include "report/diagnostic_text.h"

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

void showDiagnostics(const ImportFile& file, const Import& import) {
    std::vector<Diagnostic> diagnostics;
    for (const ImportDiagnostic& each : import.diagnostics)
        if (each.file == file.name)
            diagnostics.push_back(each.diagnostic);
    if (!diagnostics.empty())
        writeError(diagnosticsText(file.name, decodeText(file.bytes, maxImportBytes).text, diagnostics));
}

} // namespace

ExitCode runImport(const ImportOptions& options) {
    std::vector<ImportFile> files;
    for (const std::string& input : options.inputs) {
        if (std::error_code ignored; fs::equivalent(input, options.output, ignored))
            return refuse(Message::tr("The output would overwrite the input “%1”.", input));
        // Undecoded, since a dump may hold rows that are not text.
        FileBytes file = readBytes(input, maxImportBytes);
        if (file.error)
            return refuse(*file.error);
        files.push_back({input == "-" ? "<stdin>" : input, std::move(file.bytes)});
    }
    Budget budget({.bytes = Allowance().limits().bytes});
    const Import import = importSchema(files, budget);
    for (const ImportFile& file : files)
        showDiagnostics(file, import);
    if (!import.succeeded())
        return ExitCode::badInput;
    if (options.output == "-")
        writeOutput(import.text);
    else if (const std::error_code error = replaceFile(options.output, import.text))
        return refuse(Message::tr("“%1” could not be written: %2.", options.output, error.message()));
    return ExitCode::success;
}

} // namespace accltl::cli
