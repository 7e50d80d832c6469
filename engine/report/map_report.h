#pragma once

#include "design/relevance_map.h"

#include <span>

// Each of these takes a whole map, method by method.
namespace accltl {

/// A grid if that fits a terminal, and else each query's relevant methods; then the idle methods.
std::string mapText(const Specification& specification, std::span<const MapCell> cells);

/// The object that `accltl map --json` prints.
std::string mapJson(const Specification& specification, const std::vector<Diagnostic>& diagnostics,
                    std::span<const MapCell> cells);

/// A row for each method and a column for each query. A spreadsheet reads every field as text.
std::string mapCsv(const Specification& specification, std::span<const MapCell> cells);

} // namespace accltl
