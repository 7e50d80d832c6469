#pragma once

#include "decide/result.h"
#include "design/suggestions.h"
#include "report/json_writer.h"

#include <span>

namespace accltl {

struct CheckReport {
    CheckId check;
    Result result;
    /// Each differs from the result's witness and from the others.
    std::vector<Path> furtherWitnesses;
    /// For an unanswerable query, in the text alone.
    std::vector<Suggestion> suggestions;
};

/// The object that `accltl check --json` prints. The checks' warnings join the diagnostics.
std::string reportJson(const Specification& specification, std::vector<Diagnostic> diagnostics,
                       std::span<const CheckReport> reports);

/// {"steps": […]}, which `accltl replay` reads.
std::string witnessJson(const Schema& schema, const Path& witness);

/// The member "diagnostics" of the object that is open.
void writeDiagnostics(JsonWriter& json, const std::vector<Diagnostic>& diagnostics);

} // namespace accltl
