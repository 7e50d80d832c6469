#pragma once

#include "datalog/unfolding.h"
#include "stages/catalogue.h"
#include "stages/itinerary.h"

namespace accltl {

/// The path that leaves this trace on its way through the legs.
Path readPath(const datalog::Instance& trace, const Itinerary& itinerary, const AAutomaton& automaton,
              const Catalogue& catalogue, Budget& budget);

} // namespace accltl
