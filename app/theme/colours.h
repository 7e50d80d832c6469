#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>

#include <cstdint>

namespace accltl {

/// What a colour says. Each is legible as text on a light palette and on a dark one.
enum class Tone : std::uint8_t { plain, quiet, accent, good, bad, caution };

bool isDark(const QPalette& palette);
QColor colourOf(Tone tone, const QPalette& palette);
/// The palette's base colour with a share of a tone in it, to put behind text.
QColor washOf(Tone tone, const QPalette& palette, double share = 0.14);

/// For the lines between panes.
QColor ruleColour(const QPalette& palette);

QPalette lightPalette();
QPalette darkPalette();

/// The system's fixed-width family. It has no size, so a widget that takes it still follows the text size.
QFont codeFont();

} // namespace accltl
