#pragma once

#include <QKeySequence>
#include <QTimer>

#include <functional>
#include <vector>

class QAction;
class QMenu;

namespace accltl {

class MainWindow;
struct Preferences;

/// Every action of the window. One that cannot be used stays visible, and its tooltip says why.
/// Each has an object name that does not depend on the language.
class Menus : public QObject {
    Q_OBJECT
public:
    explicit Menus(MainWindow& window);

private:
    /// Gives the reason why an action cannot be used now, or an empty string.
    using Obstacle = std::function<QString()>;

    struct Command {
        QString name;
        QString text;
        QList<QKeySequence> keys;
        std::function<void()> act;
        Obstacle obstacle;
    };

    QMenu* addMenu(const QString& title);
    QAction* add(QMenu* menu, const Command& command);
    /// A checkable action that changes the preferences, and shows them.
    QAction* addPreference(QMenu* menu, const char* name, const QString& text,
                           const std::function<bool(const Preferences&)>& holds,
                           const std::function<void(Preferences&)>& change);
    std::function<void()> changing(const std::function<void(Preferences&)>& change);
    void updateAvailability();

    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addLookMenus(QMenu* view);
    void addCheckMenu();
    void addExamplesMenu();
    void addHelpMenu();

    void fillRecentFiles(QMenu* menu);
    void goToLine();
    void goToNextProblem();
    void newCheck();
    void selectCheckBy(int distance);
    QString whyNoPicture() const;
    QString whyNoRun() const;
    QString whyNoCheck() const;

    MainWindow& window_;
    std::vector<std::pair<QAction*, Obstacle>> obstacles_;
    /// Jobs that last a moment should not make Stop flicker.
    QTimer idleDelay_;
};

} // namespace accltl
