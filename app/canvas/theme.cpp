#include "canvas/theme.h"

#include <QPalette>

namespace accltl {

Theme Theme::paper() {
    return {Qt::white, QColor(0x1b1f24), QColor(0x0b62c4), QColor(0x1a7f37), QColor(0x9a6700), QColor(0xc4262e)};
}

Theme Theme::of(const QPalette& palette) {
    const QColor background = palette.color(QPalette::Active, QPalette::Base);
    const QColor text = palette.color(QPalette::Active, QPalette::Text);
    if (background.lightness() < text.lightness())
        return {background, text, QColor(0x6cb6ff), QColor(0x57c46b), QColor(0xdaaa3f), QColor(0xff7b72)};
    Theme theme = paper();
    theme.background = background;
    theme.text = text;
    return theme;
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
