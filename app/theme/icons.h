#pragma once

#include "theme/colours.h"

#include <QIcon>

namespace accltl {

/// One of the drawings in resources/icons/symbols, by its file's name without ".svg". It is sharp at any scale, and
/// takes its colour from the palette of the moment.
QIcon symbolIcon(const QString& name, Tone tone = Tone::plain);

QIcon applicationIcon();

} // namespace accltl
