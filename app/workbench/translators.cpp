#include "workbench/translators.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QLocale>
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

void installTranslators(const QString& language) {
    const QString chosen = language.isEmpty() ? systemLanguage() : language;
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString& file : {QString(qtFolder + "/qtbase_" + chosen), QString(":/i18n/accltl_" + chosen)})
        if (auto* translator = new QTranslator(QCoreApplication::instance()); translator->load(file))
            QCoreApplication::installTranslator(translator);
}

} // namespace accltl
