#pragma once

#include "workbench/editor_link.h"
#include "workbench/files/files.h"
#include "workbench/panes.h"
#include "workbench/settings.h"

#include <QMainWindow>

namespace accltl {

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// It starts with an empty document.
    explicit MainWindow(const Storage& storage);

    /// Opens the file that was open last or, if there is none, the first example.
    void resume();

    Session& session() { return session_; }
    Panes& panes() { return *panes_; }
    Files& files() { return files_; }
    Settings& settings() { return settings_; }

    const Preferences& preferences() const { return preferences_; }
    /// Stores them, and makes them take effect.
    void setPreferences(const Preferences& preferences);

    /// In the status bar, for a few seconds.
    void say(const QString& news);

signals:
    void preferencesChanged();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fillStatusBar();
    void showTitle();
    void applyPreferences();

    // In this order, each is destroyed before what it uses.
    Settings settings_;
    Preferences preferences_;
    Session session_;
    std::unique_ptr<Panes> panes_;
    EditorLink link_;
    Files files_;
    std::unique_ptr<QObject> menus_;
};

} // namespace accltl
