#include "canvas/theme.h"

#include "theme/colours.h"

namespace accltl {

Theme Theme::paper() {
    Theme theme = of(lightPalette());
    theme.background = Qt::white;
    return theme;
}

Theme Theme::of(const QPalette& palette) {
    return {palette.color(QPalette::Base), colourOf(Tone::plain, palette),   colourOf(Tone::accent, palette),
            colourOf(Tone::good, palette), colourOf(Tone::caution, palette), colourOf(Tone::bad, palette)};
}

QColor Theme::strokeOf(Diagram::Role role) const {
    switch (role) {
    case Diagram::Role::given:
        return given;
    case Diagram::Role::spare:
        return spare;
    case Diagram::Role::blocked:
        return blocked;
    case Diagram::Role::omitted:
    case Diagram::Role::plain:
        break;
    }
    return tint(text, 0.62);
}

QColor Theme::tint(const QColor& colour, double share) const {
    const auto mixed = [&](int from, int to) { return qRound(from + (to - from) * share); };
    return {mixed(background.red(), colour.red()), mixed(background.green(), colour.green()),
            mixed(background.blue(), colour.blue())};
}

} // namespace accltl
