#pragma once

#include <QString>

namespace accltl {

/// Loads our translations and Qt's own; an empty language is the system's. Call it before any widget is made.
void installTranslators(const QString& language);

} // namespace accltl
