#pragma once

#include "workbench/settings.h"

namespace accltl {

/// Sets the palette and the text size of the whole application, which every pane follows.
void applyLook(const Preferences& preferences);

/// Loads our translations and Qt's own; an empty language is the system's. Call it before any widget is made.
void installTranslators(const QString& language);

} // namespace accltl
