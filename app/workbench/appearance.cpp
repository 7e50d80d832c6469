#include "workbench/appearance.h"

#include "theme/colours.h"
#include "theme/style.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QLibraryInfo>
#include <QToolTip>
#include <QTranslator>

namespace accltl {
namespace {

/// The first of the system's languages that we have.
QString systemLanguage() {
    for (const QString& tag : QLocale::system().uiLanguages())
        if (QString language = tag.section('-', 0, 0);
            language == "en" || QFile::exists(":/i18n/accltl_" + language + ".qm"))
            return language;
    return "en";
}

} // namespace

void applyLook(const Preferences& preferences) {
    installStyle();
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

void installTranslators(const QString& language) {
    const QString chosen = language.isEmpty() ? systemLanguage() : language;
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString& file : {QString(qtFolder + "/qtbase_" + chosen), QString(":/i18n/accltl_" + chosen)})
        if (auto* translator = new QTranslator(QCoreApplication::instance()); translator->load(file))
            QCoreApplication::installTranslator(translator);
}

} // namespace accltl
