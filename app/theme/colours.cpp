#include "theme/colours.h"

#include <QFontDatabase>

namespace accltl {
namespace {

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto between = [share](int start, int end) { return qRound(start + (end - start) * share); };
    return {between(from.red(), to.red()), between(from.green(), to.green()), between(from.blue(), to.blue())};
}

struct Scheme {
    QColor window;
    QColor base;
    QColor button;
    QColor text;
    QColor highlight;
};

QPalette paletteOf(const Scheme& scheme) {
    QPalette palette(scheme.button, scheme.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, scheme.text);
        palette.setColor(QPalette::Disabled, role, mixed(scheme.window, scheme.text, 0.45));
    }
    palette.setColor(QPalette::Base, scheme.base);
    palette.setColor(QPalette::ToolTipBase, scheme.base);
    palette.setColor(QPalette::AlternateBase, mixed(scheme.base, scheme.text, 0.035));
    palette.setColor(QPalette::Mid, mixed(scheme.window, scheme.text, 0.25));
    palette.setColor(QPalette::Disabled, QPalette::Light, scheme.window);
    palette.setColor(QPalette::Highlight, scheme.highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colourOf(Tone::quiet, palette));
    palette.setColor(QPalette::Link, colourOf(Tone::accent, palette));
    palette.setColor(QPalette::LinkVisited, colourOf(Tone::accent, palette));
    return palette;
}

} // namespace

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness();
}

QColor colourOf(Tone tone, const QPalette& palette) {
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::plain:
        break;
    case Tone::quiet:
        return mixed(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.66);
    case Tone::accent:
        return dark ? 0x7fb2ff : 0x1f5fc4;
    case Tone::good:
        return dark ? 0x5fce8b : 0x177a3f;
    case Tone::bad:
        return dark ? 0xff8c85 : 0xc02b2b;
    case Tone::caution:
        return dark ? 0xeebb52 : 0x946000;
    }
    return palette.color(QPalette::Text);
}

QColor washOf(Tone tone, const QPalette& palette, double share) {
    const QColor brightCaution = 0xffb800; // The caution colour for text is brown when thinned.
    return mixed(palette.color(QPalette::Base), tone == Tone::caution ? brightCaution : colourOf(tone, palette), share);
}

QColor ruleColour(const QPalette& palette) {
    return washOf(Tone::plain, palette, 0.2);
}

QPalette lightPalette() {
    return paletteOf(
        {.window = 0xf2f3f5, .base = 0xffffff, .button = 0xf2f3f5, .text = 0x1d2129, .highlight = 0x2f6fd0});
}

QPalette darkPalette() {
    return paletteOf(
        {.window = 0x2a2d33, .base = 0x1d1f24, .button = 0x34383f, .text = 0xe3e6eb, .highlight = 0x2f66b8});
}

QFont codeFont() {
    QFont font;
    font.setFamily(QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
    font.setStyleHint(QFont::Monospace);
    return font;
}

} // namespace accltl
