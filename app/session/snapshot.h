#pragma once

#include "language/reader.h"

#include <string>

namespace accltl {

/// One version of the text, and what it means. It never changes, so any thread may read it.
struct Snapshot {
    std::string text;
    Reading reading;

    const Specification& specification() const { return reading.specification; }
};

} // namespace accltl
