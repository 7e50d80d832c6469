#pragma once

#include "stages/catalogue.h"
#include "stages/skeleton.h"

namespace accltl {

/// A derived predicate of a skeleton's program. Each speaks of the time up to and including its tag.
struct Derived {
    enum class Kind : std::uint8_t {
        goal,     ///< this explicit step and all later ones are taken; with the tag 0, the whole path is
        step,     ///< the explicit step makes some access
        access,   ///< the explicit step can use the method, or the loop phase can with this binding
        view,     ///< some positions of a revealed row of the relation
        response, ///< a binding of the method, and some positions of a row that is revealed after that access
        known,    ///< a known value of the type
        used,     ///< the method has been used
        fed,      ///< a value in a source of the flow
    };

    Kind kind = Kind::goal;
    Tag tag = 0;
    std::uint32_t subject = 0;
    std::vector<std::uint32_t> positions;
    bool operator==(const Derived&) const = default;
};

/// A method that the rules may use in one phase or step.
struct Call {
    Tag tag = 0;
    MethodId method;
    Role role = Role::plain;
    auto operator<=>(const Call&) const = default;
};

/// The globals of an explicit step: its method, and where the binding starts for each method that it may use.
struct StepGlobals {
    datalog::Number method = 0;
    std::vector<datalog::Number> bindings;
};

struct Rules {
    /// Without patterns. Past the schema's own constants it has one for each method.
    datalog::Program program;
    /// What each predicate of the program means.
    std::vector<Derived> predicates;
    std::vector<StepGlobals> steps;
    /// In order.
    std::vector<Call> calls;
    /// The explicit step whose relevance is asked.
    std::optional<Tag> pivot;
};

/// The Datalog program of Lemma 4.10: what a path through these stages can reveal.
Rules rulesOf(const Skeleton& skeleton, const Guards& guards, const Catalogue& catalogue, Lease& lease, Budget& budget);

} // namespace accltl
