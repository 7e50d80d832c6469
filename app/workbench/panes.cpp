#include "workbench/panes.h"

#include "editor/editor.h"
#include "editor/find_bar.h"
#include "workbench/checks/check_details.h"
#include "workbench/checks/checks_list.h"
#include "workbench/checks/checks_summary.h"
#include "workbench/notices.h"
#include "workbench/problems.h"
#include "workbench/settings.h"
#include "workbench/views.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPainter>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>

namespace accltl {
namespace {

/// A splitter whose handles are hairlines. Qt gives so thin a handle a margin to be grabbed by.
class HairlineSplitter : public QSplitter {
public:
    HairlineSplitter(const char* name, Qt::Orientation orientation, std::initializer_list<QWidget*> parts)
        : QSplitter(orientation) {
        setObjectName(name);
        setHandleWidth(1);
        setChildrenCollapsible(false);
        for (QWidget* part : parts)
            addWidget(part);
    }

protected:
    QSplitterHandle* createHandle() override { return new Handle(orientation(), this); }

private:
    struct Handle : QSplitterHandle {
        using QSplitterHandle::QSplitterHandle;
        void paintEvent(QPaintEvent*) override { QPainter(this).fillRect(contentsRect(), ruleColour(palette())); }
    };
};

/// The one at `stretched` takes the spare room.
QWidget* packed(QBoxLayout::Direction direction, std::initializer_list<QWidget*> parts, int stretched) {
    auto* whole = new QWidget;
    auto* layout = new QBoxLayout(direction, whole);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : parts)
        layout->addWidget(part);
    layout->setStretch(stretched, 1);
    return whole;
}

} // namespace

Panes::Panes(Session& session, QWidget* parent)
    : QWidget(parent), notices(new Notices), editor(new Editor), findBar(new FindBar(*editor)),
      problems(new ProblemsPane), checkTools(new QToolBar), checks(new ChecksList(session)),
      details(new CheckDetails(session)), tabs(new QTabWidget), views(makeViews(session)) {
    checkTools->setAccessibleName(tr("Check tools"));
    checkTools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tabs->setAccessibleName(tr("Views"));
    tabs->setDocumentMode(true);
    for (const auto& [tab, view] : views)
        tabs->addTab(view, view->title());
    // No view may force the window to grow beyond a small screen.
    tabs->setMinimumSize(240, 120);
    details->setMinimumHeight(2 * fontMetrics().height());

    QWidget* tools = packed(QBoxLayout::LeftToRight, {checkTools, new ChecksSummary(session)}, 1);
    left_ = new HairlineSplitter("left", Qt::Vertical,
                                 {packed(QBoxLayout::TopToBottom, {notices, editor, findBar}, 1), problems});
    // Nested, so that the views stay where they are when the list of checks grows or shrinks.
    results_ = new HairlineSplitter("right", Qt::Vertical, {checks, details});
    right_ = new HairlineSplitter("views", Qt::Vertical, {packed(QBoxLayout::TopToBottom, {tools, results_}, 1), tabs});
    columns_ = new HairlineSplitter("columns", Qt::Horizontal, {left_, right_});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 1);
    layout->addWidget(columns_);
    sizeIcons();
    connect(&session, &Session::tabRequested, this, &Panes::showTab);
}

void Panes::resetLayout() {
    // Splitters share out their room in these proportions, which are the pixels of a 1280 by 720 window.
    columns_->setSizes({6200, 6600});
    left_->setSizes({5950, 850});
    right_->setSizes({2750, 4050});
    results_->setSizes({1470, 970});
}

void Panes::restoreLayout(const Settings& settings) {
    resetLayout();
    for (QSplitter* splitter : {columns_, left_, right_, results_})
        splitter->restoreState(settings.layout(splitter->objectName()));
    tabs->setCurrentIndex(settings.layout("tab").toInt());
}

void Panes::saveLayout(Settings& settings) const {
    for (const QSplitter* splitter : {columns_, left_, right_, results_})
        settings.setLayout(splitter->objectName(), splitter->saveState());
    settings.setLayout("tab", QByteArray::number(tabs->currentIndex()));
}

void Panes::showTab(Tab tab) {
    if (const auto view = views.find(tab); view != views.end())
        tabs->setCurrentWidget(view->second);
}

GraphView* Panes::graph() const {
    auto* view = static_cast<ViewTab*>(tabs->currentWidget());
    return view != nullptr ? view->graph() : nullptr;
}

void Panes::focusNextPane() {
    const std::array<QWidget*, 5> cycle{editor, checks, details, tabs, problems};
    const auto holdsFocus = [](QWidget* pane) { return pane->isAncestorOf(QApplication::focusWidget()); };
    const std::size_t next = std::ranges::find_if(cycle, holdsFocus) - cycle.begin() + 1;
    cycle[next < cycle.size() ? next : 0]->setFocus(Qt::TabFocusReason);
}

void Panes::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        sizeIcons();
}

void Panes::paintEvent(QPaintEvent*) {
    QPainter(this).fillRect(0, height() - 1, width(), 1, ruleColour(palette()));
}

void Panes::sizeIcons() {
    const int side = fontMetrics().height() + 2;
    checkTools->setIconSize({side, side});
}

} // namespace accltl
