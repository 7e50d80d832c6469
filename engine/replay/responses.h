#pragma once

#include "model/path.h"

namespace accltl {

Row rowOf(const Schema& schema, const Fact& fact);

/// The path with the rows that its responses must repeat: for an exact method every matching row known by then,
/// and for an idempotent one the rows that the same binding returned before. No row stands twice in a response.
Path withRepeatedRows(const Schema& schema, Path path);

} // namespace accltl
