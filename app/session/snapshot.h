#pragma once

#include "language/reader.h"
#include "session/fingerprint.h"

#include <string>

namespace accltl {

/// One version of the text, and what it means. It never changes, so any thread may read it.
struct Snapshot {
    std::string text;
    Reading reading;
    /// Of each check, unless the text has errors.
    Table<CheckId, Fingerprint> fingerprints;

    const Specification& specification() const { return reading.specification; }
};

} // namespace accltl
