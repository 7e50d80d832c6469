#pragma once

#include "model/path.h"

#include <string>
#include <string_view>

namespace accltl::test {

/// Reads a path over columns of text, written as `find(a): a b, a c; list():`. Each step is a method, its binding, and
/// the rows of its response.
Path pathOf(const Schema& schema, std::string_view text);
std::string textOf(const Schema& schema, const Path& path);

} // namespace accltl::test
