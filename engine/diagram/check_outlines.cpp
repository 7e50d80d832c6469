#include "diagram/check_outlines.h"

namespace accltl {
namespace {

/// About as many as can be laid out at once, and still be read.
constexpr std::size_t mostDrawnStates = 24, mostDrawnStages = 40;

/// Empty for a check that asks for a path.
Message whyNoPathIsSought(const Check& check) {
    if (check.kind == CheckKind::answerable)
        return Message::tr("An “answerable” check asks about all databases and not about a path, so it has no "
                           "automaton and no stages.");
    if (check.kind == CheckKind::possible)
        return Message::tr(
            "A “possible” check asks for a tree and not for a path, so it has no automaton and no stages.");
    return {};
}

} // namespace

AutomatonOutline automatonToDraw(const Specification& specification, const Check& check, const Path& witness,
                                 Budget& budget) {
    if (Message why = whyNoPathIsSought(check); !why.empty())
        return {.absence = std::move(why)};
    return outlineAutomaton(problemOf(specification, check), witness, mostDrawnStates, budget);
}

StagesOutline stagesToDraw(const Specification& specification, const Check& check, const Path& witness,
                           Budget& budget) {
    if (Message why = whyNoPathIsSought(check); !why.empty())
        return {.absence = std::move(why)};
    return outlineStages(problemOf(specification, check), witness, mostDrawnStages, budget);
}

} // namespace accltl
