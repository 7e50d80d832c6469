#include "cli/import_command.h"

#include "import/import.h"
#include "language/decoding.h"
#include "report/diagnostic_text.h"

#include <array>
#include <cerrno>
#include <cstdio>
#include <fstream>

namespace accltl::cli {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() {
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

std::error_code writeFile(const fs::path& path, const std::string& text) {
    errno = 0;
    std::ofstream file(path, std::ios::binary);
    file << text;
    file.close();
    return file ? std::error_code() : lastError();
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

/// Reads undecoded bytes, since a dump may hold rows that are not text, and no further than shows it to be too large.
std::error_code readFile(const std::string& path, std::string& bytes) {
    std::FILE* file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
    if (!file)
        return lastError();
    std::array<char, 1U << 16U> piece{};
    while (bytes.size() <= maxImportBytes && std::feof(file) == 0 && std::ferror(file) == 0)
        bytes.append(piece.data(), std::fread(piece.data(), 1, piece.size(), file));
    const std::error_code error = std::ferror(file) != 0 ? lastError() : std::error_code();
    if (file != stdin)
        std::fclose(file);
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
        files.push_back({input == "-" ? "<stdin>" : input});
        if (const std::error_code error = readFile(input, files.back().bytes))
            return refuse(Message::tr("“%1” could not be read: %2.", input, error.message()));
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
