#include "workbench/appearance.h"

#include "theme/colours.h"

#include <QApplication>
#include <QFontDatabase>
#include <QToolTip>

namespace accltl {

void applyLook(const Preferences& preferences) {
    // A palette with no colour set gives way to the system's.
    QPalette palette;
    if (preferences.colours != ColourScheme::system)
        palette = preferences.colours == ColourScheme::dark ? darkPalette() : lightPalette();
    QApplication::setPalette(palette);
    QToolTip::setPalette(QApplication::palette());

    QFont font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
    font.setPointSizeF((font.pointSizeF() > 0 ? font.pointSizeF() : QFontInfo(font).pointSizeF()) *
                       preferences.textPercent / 100);
    if (font != QApplication::font())
        QApplication::setFont(font);
    QToolTip::setFont(font);
}

} // namespace accltl
