// How actions are made, and what the longer ones do. menus_content.cpp lists them.
#include "workbench/menus.h"

#include "canvas/graph_view.h"
#include "editor/new_check_dialog.h"
#include "workbench/main_window.h"
#include "workbench/problems.h"

#include <QInputDialog>
#include <QMenuBar>
#include <QTabWidget>

namespace accltl {

Menus::Menus(MainWindow& window) : window_(window) {
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addCheckMenu();
    addExamplesMenu();
    addHelpMenu();

    idleDelay_.setSingleShot(true);
    idleDelay_.setInterval(std::chrono::milliseconds(40));
    connect(&idleDelay_, &QTimer::timeout, this, &Menus::updateAvailability);
    Session& session = window.session();
    connect(&session.workers(), &Workers::busyChanged, this, [this] {
        if (!idleDelay_.isActive())
            idleDelay_.start();
    });
    connect(&session, &Session::textRead, this, &Menus::updateAvailability);
    connect(&session, &Session::selectionChanged, this, &Menus::updateAvailability);
    const Panes& panes = window.panes();
    connect(&panes.problems->model(), &ProblemsModel::modelReset, this, &Menus::updateAvailability);
    connect(panes.tabs, &QTabWidget::currentChanged, this, &Menus::updateAvailability);
    for (const auto signal : {&Editor::undoAvailable, &Editor::redoAvailable, &Editor::copyAvailable})
        connect(panes.editor, signal, this, &Menus::updateAvailability);
    for (const GraphView* graph : panes.findChildren<GraphView*>())
        connect(graph, &GraphView::drawn, this, &Menus::updateAvailability);
    updateAvailability();
}

QMenu* Menus::addMenu(const QString& title) {
    QMenu* menu = window_.menuBar()->addMenu(title);
    menu->setToolTipsVisible(true);
    connect(menu, &QMenu::aboutToShow, this, &Menus::updateAvailability);
    return menu;
}

QAction* Menus::add(QMenu* menu, const Command& command) {
    QAction* action = menu->addAction(command.text);
    action->setObjectName(command.name);
    QList<QKeySequence> keys;
    for (const QKeySequence& key : command.keys)
        if (!key.isEmpty() && !keys.contains(key)) // Qt takes a repeated shortcut for an ambiguous one.
            keys.append(key);
    action->setShortcuts(keys);
    connect(action, &QAction::triggered, this, [this, command] {
        if (const QString why = command.obstacle ? command.obstacle() : QString(); why.isEmpty())
            command.act();
        else
            window_.say(why);
    });
    if (command.obstacle)
        obstacles_.emplace_back(action, command.obstacle);
    return action;
}

QAction* Menus::addPreference(QMenu* menu, const char* name, const QString& text,
                              const std::function<bool(const Preferences&)>& holds,
                              const std::function<void(Preferences&)>& change) {
    QAction* action = add(menu, {name, text, {}, changing(change)});
    action->setCheckable(true);
    const auto show = [this, action, holds] { action->setChecked(holds(window_.preferences())); };
    connect(&window_, &MainWindow::preferencesChanged, this, show);
    show();
    return action;
}

std::function<void()> Menus::changing(const std::function<void(Preferences&)>& change) {
    return [this, change] {
        Preferences preferences = window_.preferences();
        change(preferences);
        window_.setPreferences(preferences);
    };
}

void Menus::updateAvailability() {
    for (const auto& [action, obstacle] : obstacles_) {
        const QString why = obstacle();
        action->setEnabled(why.isEmpty());
        action->setToolTip(why);
        action->setStatusTip(why);
    }
}

void Menus::fillRecentFiles(QMenu* menu) {
    menu->clear();
    const QStringList paths = window_.settings().recentFiles();
    for (const QString& path : paths)
        menu->addAction(QString(path).replace('&', "&&"), this, [this, path] { window_.files().open({path}); });
    menu->addSeparator();
    menu->addAction(paths.isEmpty() ? tr("No Recent Files") : tr("&Clear the List"), this,
                    [this] { window_.settings().clearRecentFiles(); })
        ->setEnabled(!paths.isEmpty());
}

void Menus::goToLine() {
    const Editor& editor = *window_.panes().editor;
    bool accepted = false;
    const std::uint32_t line =
        QInputDialog::getInt(&window_, tr("Go to Line"), tr("Line:"), static_cast<int>(editor.cursorPosition().line), 1,
                             editor.blockCount(), 1, &accepted);
    if (accepted)
        window_.session().reveal({{line, 1}, {line, 1}});
}

void Menus::goToNextProblem() {
    const Position cursor = window_.panes().editor->cursorPosition();
    const auto distance = [cursor](const Diagnostic& problem) {
        return std::pair(problem.place.begin <= cursor, problem.place.begin);
    };
    window_.session().reveal(std::ranges::min_element(window_.panes().problems->model().inText(), {}, distance)->place);
}

void Menus::newCheck() {
    const std::shared_ptr<const Snapshot> latest = window_.session().latest();
    NewCheckDialog dialog({latest, &latest->reading}, &window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    window_.panes().editor->setFocus();
    window_.panes().editor->appendLine(dialog.line());
}

void Menus::selectCheckBy(int distance) {
    Session& session = window_.session();
    const std::size_t count = session.checks().size();
    session.select(CheckId(session.selected() ? (session.selected()->index + count + distance) % count : 0));
}

QString Menus::whyNoPicture() const {
    const GraphView* graph = window_.panes().graph();
    return graph != nullptr && graph->isDrawn() ? QString() : tr("The view in front shows no graph.");
}

QString Menus::whyNoRun() const {
    return window_.session().stale() ? tr("Checks cannot run while the text has errors.") : whyNoCheck();
}

QString Menus::whyNoCheck() const {
    return window_.session().checks().size() == 0 ? tr("The text has no check yet.") : QString();
}

} // namespace accltl
