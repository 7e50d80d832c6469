#include "workbench/settings.h"

#include "language/decoding.h"

#include <QStandardPaths>

namespace accltl {
namespace {

constexpr int settingsFormat = 1;
constexpr qsizetype mostRecentFiles = 10;

QStringList colourSchemeNames() {
    return {"system", "light", "dark"};
}

} // namespace

Storage Storage::standard() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/accltl/workbench.ini",
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/accltl/recovery"};
}

Limits Preferences::limits() const {
    return {.time = Seconds(seconds), .bytes = megabytes * megabyte};
}

Settings::Settings(const QString& file)
    : file_(file, QSettings::IniFormat), understood_(file_.value("format").toInt() <= settingsFormat) {}

QVariant Settings::value(const QString& key) const {
    return understood_ ? file_.value(key) : QVariant();
}

void Settings::setValue(const QString& key, const QVariant& value) {
    if (!understood_)
        return;
    file_.setValue("format", settingsFormat);
    file_.setValue(key, value);
}

Preferences Settings::preferences() const {
    const auto read = [this](const char* key, int& number, int least, int most) {
        if (const int stored = value(key).toInt(); least <= stored && stored <= most)
            number = stored;
    };
    Preferences found;
    read("limits/seconds", found.seconds, 1, Preferences::mostSeconds);
    read("limits/megabytes", found.megabytes, Preferences::leastMegabytes, Preferences::mostMegabytes);
    read("look/text_percent", found.textPercent, Preferences::leastTextPercent, Preferences::mostTextPercent);
    if (const qsizetype scheme = colourSchemeNames().indexOf(value("look/colours").toString()); scheme >= 0)
        found.colours = static_cast<ColourScheme>(scheme);
    found.wrapLines = value("look/wrap_lines").toString() != "false";
    found.language = value("look/language").toString();
    return found;
}

void Settings::setPreferences(const Preferences& preferences) {
    setValue("limits/seconds", preferences.seconds);
    setValue("limits/megabytes", preferences.megabytes);
    setValue("look/text_percent", preferences.textPercent);
    setValue("look/colours", colourSchemeNames().at(static_cast<int>(preferences.colours)));
    setValue("look/wrap_lines", preferences.wrapLines);
    setValue("look/language", preferences.language);
}

QStringList Settings::recentFiles() const {
    return value("files/recent").toStringList();
}

void Settings::addRecentFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    setValue("files/recent", files.mid(0, mostRecentFiles));
}

void Settings::clearRecentFiles() {
    setValue("files/recent", QStringList());
}

QByteArray Settings::layout(const QString& name) const {
    return QByteArray::fromBase64(value("layout/" + name).toByteArray());
}

void Settings::setLayout(const QString& name, const QByteArray& state) {
    setValue("layout/" + name, QString::fromLatin1(state.toBase64()));
}

} // namespace accltl
