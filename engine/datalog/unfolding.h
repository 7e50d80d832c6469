#pragma once

#include "datalog/fixpoint.h"

namespace accltl::datalog {

/// The database that a derivation stands for. All its symbols are constants; those past the program's own are fresh.
struct Instance {
    /// The facts of a rule come after those of its body.
    std::vector<Fact> facts;
    /// The value of each global.
    Tuple globals;
    /// The sort of each fresh value.
    std::vector<Number> freshSorts;
};

enum class Sharing : std::uint8_t {
    /// Values are as distinct as the rules allow, as the fixpoint assumed.
    off,
    /// A subtree that occurs again is not copied. That can be exponentially smaller, but may match a pattern.
    on,
};

Instance unfold(const Program& program, const Derivation& derivation, Sharing sharing, Budget& budget);

} // namespace accltl::datalog
