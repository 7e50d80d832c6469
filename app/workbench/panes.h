#pragma once

#include "session/view_tab.h"

#include <map>

class QSplitter;
class QTabWidget;
class QToolBar;

namespace accltl {

class CheckDetails;
class ChecksList;
class Editor;
class FindBar;
class Notices;
class ProblemsPane;
class Settings;

/// The inside of the window: the editor over the problems, beside the checks over the views.
class Panes : public QWidget {
    Q_OBJECT
public:
    explicit Panes(Session& session, QWidget* parent = nullptr);

    void resetLayout();
    void restoreLayout(const Settings& settings);
    void saveLayout(Settings& settings) const;

    void showTab(Tab tab);
    /// That of the tab in front, if it has one.
    GraphView* graph() const;
    void focusNextPane();

    Notices* const notices;
    Editor* const editor;
    FindBar* const findBar;
    ProblemsPane* const problems;
    QToolBar* const checkTools;
    ChecksList* const checks;
    CheckDetails* const details;
    QTabWidget* const tabs;
    const std::map<Tab, ViewTab*> views;

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void sizeIcons();

    QSplitter* columns_;
    QSplitter* left_;
    QSplitter* right_;
    QSplitter* results_;
};

} // namespace accltl
