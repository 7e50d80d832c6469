#pragma once

#include "support/budget.h"

#include <QSettings>

namespace accltl {

/// Where the workbench keeps things between runs.
struct Storage {
    QString settingsFile;
    QString recoveryFolder;

    /// The user's own, by the conventions of the desktop.
    static Storage standard();
};

enum class ColourScheme : std::uint8_t { system, light, dark };

struct Preferences {
    static constexpr int leastTextPercent = 60, mostTextPercent = 300;
    static constexpr int mostSeconds = 86400;
    static constexpr int leastMegabytes = 16, mostMegabytes = 1 << 20;

    /// For each check.
    int seconds = 10;
    int megabytes = 1024;
    ColourScheme colours = ColourScheme::system;
    int textPercent = 100;
    bool wrapLines = true;
    /// "en", "de" or "fr"; empty for the system's.
    QString language;

    Limits limits() const;
};

/// The settings file. A value that makes no sense counts as absent. A file of a later format is left alone.
class Settings {
public:
    explicit Settings(const QString& file);

    Preferences preferences() const;
    void setPreferences(const Preferences& preferences);

    /// The latest first.
    QStringList recentFiles() const;
    void addRecentFile(const QString& path);
    void clearRecentFiles();

    /// The saved state of the window or of one of its splitters.
    QByteArray layout(const QString& name) const;
    void setLayout(const QString& name, const QByteArray& state);

private:
    QVariant value(const QString& key) const;
    void setValue(const QString& key, const QVariant& value);

    QSettings file_;
    bool understood_;
};

} // namespace accltl
