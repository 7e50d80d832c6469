#pragma once

#include "support/diagnostic.h"

#include <span>
#include <string>
#include <string_view>

namespace accltl {

/// Each as `file:line:column: error: message`, then its line of the decoded text, if that is there, and a caret.
std::string diagnosticsText(std::string_view fileName, std::string_view text, std::span<const Diagnostic> diagnostics);

} // namespace accltl
