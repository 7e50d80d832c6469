#pragma once

#include "support/diagnostic.h"

#include <vector>

namespace accltl::language {

inline constexpr std::size_t deepestNesting = 5000;
/// How many atoms and arguments a file may gain by multiplying out its sentences, queries and keys.
inline constexpr std::size_t mostExpansion = 1'000'000;
inline constexpr std::size_t mostErrors = 1000;

Message nestedTooDeep();

/// Gathers what the passes of the reader find.
class Diagnostics {
public:
    void error(Span place, Message message);
    void warn(Span place, Message message);
    /// Further errors are dropped, so there is no point in looking for them.
    bool full() const { return errors_ >= mostErrors; }

    /// In order of place, with one error for each place. Leaves nothing behind.
    std::vector<Diagnostic> take();

private:
    std::vector<Diagnostic> found_;
    std::size_t errors_ = 0;
};

} // namespace accltl::language
