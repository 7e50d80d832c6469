#pragma once

#include "workbench/settings.h"

namespace accltl {

/// Sets the palette and the text size of the whole application, which every pane follows.
void applyLook(const Preferences& preferences);

} // namespace accltl
