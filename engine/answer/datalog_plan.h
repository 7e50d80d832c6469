#pragma once

#include "model/specification.h"

#include <string>

namespace accltl {

/// The Datalog program for a query's maximal answers (Section 1), in clingo's syntax: it makes every grounded access
/// that can matter, and evaluates the query on what they return.
std::string datalogPlan(const Specification& specification, const Query& query);

} // namespace accltl
