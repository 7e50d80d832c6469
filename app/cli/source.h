#pragma once

#include "language/decoding.h"
#include "model/specification.h"

#include <span>

namespace accltl::cli {

/// A file that a command reads, and what is wrong with it.
struct TextSource {
    /// The path `-` is standard input.
    explicit TextSource(const std::string& path, std::size_t mostBytes = largestText);

    bool failed() const { return hasErrors(diagnostics); }
    /// Writes diagnostics of this file to standard error, each with its line and a caret.
    void show(std::span<const Diagnostic> some) const;
    /// Shows its own diagnostics, and says whether the command can go on.
    bool showDiagnostics() const;

    std::string name;
    std::string text;
    std::vector<Diagnostic> diagnostics;
};

/// An .accltl file.
struct Source : TextSource {
    explicit Source(const std::string& path);

    /// These add an error if the file, though it has none, lacks the name.
    std::optional<CheckId> findCheck(const std::string& wanted);
    std::optional<QueryId> findQuery(const std::string& wanted);

    Specification specification;

private:
    bool readable_;
};

} // namespace accltl::cli
