#include "canvas/graph_view.h"
#include "editor/find_bar.h"
#include "editor/line_edits.h"
#include "theme/icons.h"
#include "workbench/checks/checks_list.h"
#include "workbench/dialogs/about.h"
#include "workbench/dialogs/manual.h"
#include "workbench/dialogs/preferences_dialog.h"
#include "workbench/files/examples.h"
#include "workbench/main_window.h"
#include "workbench/menus.h"
#include "workbench/notices.h"
#include "workbench/problems.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QMenu>
#include <QToolBar>

namespace accltl {
namespace {

/// The desktop's own keys, and ours where it has none.
QList<QKeySequence> standardKeys(QKeySequence::StandardKey key, const QString& ours = {}) {
    return QKeySequence::keyBindings(key) << QKeySequence(ours);
}

QList<QKeySequence> ownKeys(const QStringList& keys) {
    return {keys.begin(), keys.end()};
}

QString unless(bool available, const QString& reason) {
    return available ? QString() : reason;
}

} // namespace

void Menus::addFileMenu() {
    QMenu* menu = addMenu(tr("&File"));
    Files& files = window_.files();
    Panes& panes = window_.panes();
    add(menu, {"new", tr("&New"), standardKeys(QKeySequence::New), [&] { files.startNew(); }});
    add(menu, {"open", tr("&Open or Import…"), standardKeys(QKeySequence::Open), [&] { files.chooseAndOpen(); }});
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentFiles(recent); });
    menu->addSeparator();
    add(menu, {"save", tr("&Save"), standardKeys(QKeySequence::Save), [&] { files.save(); }});
    add(menu, {"saveAs", tr("Save &As…"), standardKeys(QKeySequence::SaveAs, "Ctrl+Shift+S"),
               [&] { files.chooseAndSave(); }});
    menu->addSeparator();
    const Obstacle noPicture = [this] { return whyNoPicture(); };
    add(menu,
        {"export", tr("&Export Graph…"), ownKeys({"Ctrl+Shift+E"}), [&] { panes.graph()->exportAs(); }, noPicture});
    add(menu, {"copyGraph", tr("&Copy Graph"), ownKeys({"Ctrl+Shift+C"}), [&] { panes.graph()->copy(); }, noPicture});
    menu->addSeparator();
    add(menu, {"quit", tr("&Quit"), standardKeys(QKeySequence::Quit, "Ctrl+Q"), [this] { window_.close(); }});
}

void Menus::addEditMenu() {
    QMenu* menu = addMenu(tr("&Edit"));
    Editor& editor = *window_.panes().editor;
    FindBar& findBar = *window_.panes().findBar;
    // The keys of these are the editor's alone, so that other panes can use them too.
    const auto addForEditor = [&](const Command& command) {
        QAction* action = add(menu, command);
        action->setShortcutContext(Qt::WidgetShortcut);
        editor.addAction(action);
    };
    const Obstacle noSelection = [&] { return unless(editor.textCursor().hasSelection(), tr("No text is selected.")); };
    addForEditor({"undo", tr("&Undo"), standardKeys(QKeySequence::Undo), [&] { editor.undo(); },
                  [&] { return unless(editor.document()->isUndoAvailable(), tr("There is nothing to undo.")); }});
    addForEditor({"redo", tr("&Redo"), standardKeys(QKeySequence::Redo), [&] { editor.redo(); },
                  [&] { return unless(editor.document()->isRedoAvailable(), tr("There is nothing to redo.")); }});
    menu->addSeparator();
    addForEditor({"cut", tr("Cu&t"), standardKeys(QKeySequence::Cut), [&] { editor.cut(); }, noSelection});
    addForEditor({"copy", tr("&Copy"), standardKeys(QKeySequence::Copy), [&] { editor.copy(); }, noSelection});
    addForEditor({"paste", tr("&Paste"), standardKeys(QKeySequence::Paste), [&] { editor.paste(); }});
    addForEditor({"selectAll", tr("Select &All"), standardKeys(QKeySequence::SelectAll), [&] { editor.selectAll(); }});
    menu->addSeparator();
    add(menu, {"find", tr("&Find…"), standardKeys(QKeySequence::Find), [&] { findBar.open(false); }});
    add(menu, {"findNext", tr("Find &Next"), standardKeys(QKeySequence::FindNext, "F3"), [&] { findBar.findNext(); }});
    add(menu, {"findPrevious", tr("Find Pre&vious"), standardKeys(QKeySequence::FindPrevious, "Shift+F3"),
               [&] { findBar.findPrevious(); }});
    add(menu, {"replace", tr("R&eplace…"), standardKeys(QKeySequence::Replace, "Ctrl+H"), [&] { findBar.open(true); }});
    menu->addSeparator();
    addForEditor({"complete", tr("Complete &Word"), ownKeys({"Ctrl+Space"}), [&] { editor.complete(); }});
    addForEditor({"comment", tr("Toggle Co&mment"), ownKeys({"Ctrl+/"}), [&] { toggleComment(editor.textCursor()); }});
    add(menu, {"definition", tr("Go to &Definition"), ownKeys({"F12"}), [this, &editor] {
                   if (!editor.goToDefinition())
                       window_.say(tr("The cursor is not on a declared name."));
               }});
    add(menu, {"line", tr("Go to &Line…"), ownKeys({"Ctrl+L"}), [this] { goToLine(); }});
    add(menu, {"nextProblem", tr("Go to Next Pro&blem"), ownKeys({"F8"}), [this] { goToNextProblem(); },
               [this] {
                   return unless(!window_.panes().problems->model().inText().empty(), tr("The text has no problems."));
               }});
    menu->addSeparator();
    add(menu, {"preferences", tr("Preference&s…"), standardKeys(QKeySequence::Preferences, "Ctrl+,"), [this] {
                   if (PreferencesDialog dialog(window_.preferences(), &window_); dialog.exec() == QDialog::Accepted)
                       window_.setPreferences(dialog.preferences());
               }});
}

void Menus::addViewMenu() {
    QMenu* menu = addMenu(tr("&View"));
    Panes& panes = window_.panes();
    for (const auto& view : panes.views)
        add(menu, {"tab", view.second->title(), ownKeys({QString("Ctrl+%1").arg(static_cast<int>(view.first) + 1)}),
                   [&panes, tab = view.first] { panes.showTab(tab); }});
    menu->addSeparator();
    const auto resizing = [this](int step) {
        return changing([step](Preferences& chosen) {
            chosen.textPercent = step == 0 ? 100
                                           : std::clamp(chosen.textPercent + step, Preferences::leastTextPercent,
                                                        Preferences::mostTextPercent);
        });
    };
    add(menu, {"largerText", tr("&Larger Text"), standardKeys(QKeySequence::ZoomIn, "Ctrl+="), resizing(10)});
    add(menu, {"smallerText", tr("&Smaller Text"), standardKeys(QKeySequence::ZoomOut), resizing(-10)});
    add(menu, {"normalText", tr("&Normal Text Size"), ownKeys({"Ctrl+0"}), resizing(0)});
    addPreference(
        menu, "wrap", tr("&Wrap Long Lines"), [](const Preferences& chosen) { return chosen.wrapLines; },
        [](Preferences& chosen) { chosen.wrapLines = !chosen.wrapLines; });
    addLookMenus(menu);
    menu->addSeparator();
    add(menu, {"nextPane", tr("Next &Pane"), ownKeys({"F6"}), [&] { panes.focusNextPane(); }});
    add(menu, {"resetLayout", tr("&Reset Layout"), {}, [&] { panes.resetLayout(); }});
}

void Menus::addLookMenus(QMenu* view) {
    const auto addChoice = [this](QActionGroup* group, const char* name, const QString& text, auto field, auto value) {
        return group->addAction(addPreference(
            static_cast<QMenu*>(group->parent()), name, text,
            [=](const Preferences& chosen) { return chosen.*field == value; },
            [=](Preferences& chosen) { chosen.*field = value; }));
    };
    auto* colours = new QActionGroup(view->addMenu(tr("&Colours")));
    addChoice(colours, "systemColours", tr("Those of the &System"), &Preferences::colours, ColourScheme::system);
    addChoice(colours, "light", tr("&Light"), &Preferences::colours, ColourScheme::light);
    addChoice(colours, "dark", tr("&Dark"), &Preferences::colours, ColourScheme::dark);

    auto* languages = new QActionGroup(view->addMenu(tr("L&anguage")));
    addChoice(languages, "systemLanguage", tr("That of the &System"), &Preferences::language, "");
    addChoice(languages, "en", "&English", &Preferences::language, "en");
    addChoice(languages, "de", "&Deutsch", &Preferences::language, "de");
    addChoice(languages, "fr", "&Français", &Preferences::language, "fr");
    connect(languages, &QActionGroup::triggered, this, [this] {
        window_.panes().notices->post(Notices::Topic::language, Tone::accent,
                                      tr("The language will change when the workbench is next started."));
    });
}

void Menus::addCheckMenu() {
    QMenu* menu = addMenu(tr("&Check"));
    Session& session = window_.session();
    const Obstacle noCheck = [this] { return whyNoCheck(); };
    const Obstacle noSelection = [&] {
        return unless(session.selected().has_value(), tr("No check of the list is selected."));
    };
    const auto addTool = [&](const Command& command, const QIcon& icon) {
        QAction* action = add(menu, command);
        action->setIcon(icon);
        window_.panes().checkTools->addAction(action);
        return action;
    };
    QAction* run = addTool({"run", tr("&Run Check"), ownKeys({"Ctrl+Return", "Ctrl+Enter"}),
                            [&] { session.checks().run(*session.selected()); },
                            [this, noSelection] { return whyNoRun().isEmpty() ? noSelection() : whyNoRun(); }},
                           symbolIcon("run", Tone::good));
    addTool(
        {"runAll", tr("Run &All"), ownKeys({"F5"}), [&] { session.checks().runAll(); }, [this] { return whyNoRun(); }},
        symbolIcon("run-all", Tone::good));
    addTool({"stop", tr("&Stop"), ownKeys({"Shift+F5", "Ctrl+."}), [&] { session.stop(); },
             [&] { return unless(session.workers().busy(), tr("Nothing is running.")); }},
            symbolIcon("stop", Tone::bad));
    menu->addSeparator();
    addTool({"newCheck", tr("&New Check…"), ownKeys({"Ctrl+Shift+N"}), [this] { newCheck(); }}, symbolIcon("add"));
    menu->addSeparator();
    add(menu, {"nextCheck", tr("Ne&xt Check"), ownKeys({"Alt+Down"}), [this] { selectCheckBy(1); }, noCheck});
    add(menu, {"previousCheck", tr("&Previous Check"), ownKeys({"Alt+Up"}), [this] { selectCheckBy(-1); }, noCheck});
    QAction* source =
        add(menu, {"source", tr("&Go to Source"), ownKeys({"Ctrl+J"}),
                   [&] { session.reveal(session.snapshot()->specification().checks[*session.selected()].place); },
                   noSelection});
    window_.panes().checks->addActions({run, source});
}

void Menus::addExamplesMenu() {
    QMenu* menu = addMenu(tr("E&xamples"));
    for (const Example& example : examples())
        add(menu, {QFileInfo(example.path).fileName(), QString(example.title).replace('&', "&&"), {}, [this, example] {
                       window_.files().openExample(example.path);
                   }});
}

void Menus::addHelpMenu() {
    QMenu* menu = addMenu(tr("&Help"));
    add(menu, {"manual", tr("&Manual"), standardKeys(QKeySequence::HelpContents, "F1"), [this] {
                   auto* manual = window_.findChild<Manual*>();
                   if (manual == nullptr)
                       manual = new Manual(&window_);
                   manual->show();
                   manual->raise();
                   manual->activateWindow();
               }});
    add(menu, {"about", tr("&About AccLTL Workbench"), {}, [this] { AboutDialog(&window_).exec(); }});
}

} // namespace accltl
