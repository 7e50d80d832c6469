#pragma once

#include "decide/another_witness.h"
#include "decide/path_search.h"
#include "decide/result.h"

namespace accltl {

enum class Detail : std::uint8_t {
    /// The verdict, and a reason that needs no further search: no classification, witness, core or warning.
    verdict,
    full,
};

/// Decides one check, which need not be one of the file's own, and explains the verdict. It never throws:
/// an exhausted budget or an internal error is `unknown`.
Result decide(const Specification& specification, const Check& check, Budget& budget, Detail detail = Detail::full);

} // namespace accltl
