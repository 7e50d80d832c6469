#pragma once

#include "diagram/diagram.h"
#include "stages/outline.h"

namespace accltl {

/// Node i is stage i, and any further node only marks an end. An edge is the crossing step of its source.
Diagram stagesDiagram(const StagesOutline& outline);

/// "Stage 2, steps 3 to 5". Stages are numbered by their depth, so those that were tried side by side share a number.
Message stageTitle(const StagesOutline& outline, std::size_t stage);

} // namespace accltl
