#pragma once

#include "model/path.h"
#include "model/specification.h"
#include "support/budget.h"

#include <functional>
#include <optional>

namespace accltl {

/// The verdict of `relevant M to Q grounded`.
struct MapCell {
    MethodId method;
    QueryId query;
    Verdict verdict = Verdict::unknown;
    /// One plain sentence.
    Message reason;
};

struct MapOptions {
    /// The number of threads; 0 is one for each core.
    unsigned jobs = 0;
    /// For each cell. Once `stop` is set, no more cells are delivered.
    Limits limits;
};

/// Decides every method against every query, and returns when all are done or it is stopped. Each cell is delivered
/// once, as soon as it is decided, from any thread, but never two at a time. Cells do not depend on `jobs`.
void mapRelevance(const Specification& specification, const MapOptions& options,
                  const std::function<void(MapCell)>& deliver);

/// The cells of a map that is not stopped, method by method.
std::vector<MapCell> wholeMap(const Specification& specification, const MapOptions& options);

/// For a map whose cells are all `no`: that the constraints leave no path at all, so that it says nothing.
std::optional<Diagnostic> warningOfEmptyMap(const Specification& specification, const Limits& limits);

/// The check behind a cell, for decide() to give its witness or core. It adds a formula to the specification, so pass
/// a copy of one that other threads read.
Check relevanceCheck(Specification& specification, MethodId method, QueryId query);

} // namespace accltl
