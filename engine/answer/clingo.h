#pragma once

#include "model/value.h"

#include <string>
#include <vector>

/// How values, variables and rules are written for clingo.
namespace accltl::clingo {

/// Different literals give different terms. What clingo cannot hold is wrapped: an integer beyond 32 bits as
/// int("4294967296"), and a string with a control character other than a line end as text("a",9,"b").
std::string term(const Literal& literal);

/// Valid and distinct names for variables, as near to the given ones as clingo allows.
std::vector<std::string> variables(const std::vector<std::string>& names);

std::string atom(const std::string& predicate, const std::vector<std::string>& arguments);

/// With its line end. A rule without a body is a fact.
std::string rule(const std::string& head, const std::vector<std::string>& body = {});

} // namespace accltl::clingo
