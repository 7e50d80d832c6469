#pragma once

#include "support/budget.h"
#include "support/diagnostic.h"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace accltl {

/// The most that one imported file may hold. A caller need not read a file past this size plus one byte.
inline constexpr std::size_t maxImportBytes = std::size_t{64} << 20U;

enum class SourceFormat : std::uint8_t { accltl, openApi, sql, pdq };

/// Tells the format from a file's content, in any encoding that we read. Whatever looks like none of the other
/// formats, an empty file included, is `accltl`: it needs no import.
SourceFormat detectFormat(std::string_view bytes);

struct ImportFile {
    /// A path or a name, for messages and for references between the files. It is never opened.
    std::string name;
    std::string bytes;
};

struct ImportDiagnostic {
    /// The name of the file that the place is in.
    std::string file;
    Diagnostic diagnostic;
};

struct Import {
    /// The .accltl text. It is empty exactly if there is an error.
    std::string text;
    /// A warning for each file whose encoding is a guess. Then an error, or a warning for each thing skipped.
    std::vector<ImportDiagnostic> diagnostics;

    bool succeeded() const { return !text.empty(); }
};

/// Turns files of one format into one schema. The end of the budget is reported as an error, not thrown.
/// The comments in the text are in English, or as the translator gives them.
Import importSchema(const std::vector<ImportFile>& files, Budget& budget, const Message::Translator& translate = {});

} // namespace accltl
