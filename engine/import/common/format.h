#pragma once

#include "import/import.h"

#include <optional>
#include <string_view>

namespace accltl::importer {

/// The format that decoded text looks like, if any.
std::optional<SourceFormat> recognise(std::string_view text);

} // namespace accltl::importer
