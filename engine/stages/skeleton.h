#pragma once

#include "automata/guards.h"
#include "datalog/program.h"

namespace accltl {

/// A stage (Definition 4.8), as far as the data is concerned: its loops, and the step that ends it.
struct Stage {
    /// The loop phase takes steps with these guards, in any order and any number.
    std::vector<GuardId> loops;
    /// Queries that stay false throughout the loop phase.
    std::vector<ConjunctionId> kept;
    GuardId step;
};

using Skeleton = std::vector<Stage>;

/// A fact is tagged with the phase or step that revealed it. The initial facts have the tag 0.
using Tag = datalog::Number;

constexpr Tag loopTag(std::size_t stage) {
    return static_cast<Tag>(2 * stage + 1);
}
constexpr Tag stepTag(std::size_t stage) {
    return loopTag(stage) + 1;
}
constexpr bool isLoop(Tag tag) {
    return tag % 2 == 1;
}
constexpr std::size_t stageOf(Tag tag) {
    return (tag - 1) / 2;
}

/// A relation of the database that a skeleton's program reads: the trace that a path leaves.
struct Trace {
    enum class Kind : std::uint8_t {
        row,      ///< a row of the relation
        returned, ///< a row, as the method returned it
        called,   ///< a binding of the method
        took,     ///< the call before it met the guard
        negates,  ///< a step that negates the query, and its binding if the query tests that
        unlocked, ///< a binding of the method that has to be unlocked
        known,    ///< a value of the type
        fed,      ///< a value in a source of the flow
        differ,   ///< two values that have to differ
        equal,    ///< the value of the parameter
        count,
    };

    Kind kind = Kind::row;
    std::uint32_t subject = 0;

    static Trace of(datalog::Number relation) { return {static_cast<Kind>(relation % kinds), relation / kinds}; }
    datalog::Number relation() const { return subject * kinds + static_cast<datalog::Number>(kind); }

private:
    static constexpr auto kinds = static_cast<datalog::Number>(Kind::count);
};

/// Variables keep their numbers, and the parameters are the first globals.
inline datalog::Symbol symbolOf(Term term) {
    if (term.isVariable())
        return datalog::Symbol::variable(term.index);
    return term.isConstant() ? datalog::Symbol::constant(term.index) : datalog::Symbol::global(term.index);
}

} // namespace accltl
