#include "session/view_tab.h"

#include <utility>

namespace accltl {

ViewTab::ViewTab(Session& session, Follows follows, QWidget* parent) : QWidget(parent), session_(session) {
    if (follows != Follows::snapshot)
        connect(&session, &Session::subjectChanged, this, &ViewTab::invalidate);
    if (follows != Follows::subject)
        connect(&session, &Session::snapshotChanged, this, &ViewTab::invalidate);
    connect(&session, &Session::stepChanged, this, [this] {
        if (isVisible())
            showStep();
        else
            stepOutOfDate_ = true;
    });
}

void ViewTab::invalidate() {
    outOfDate_ = !isVisible();
    if (!outOfDate_)
        refresh();
}

void ViewTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    const bool stepMoved = std::exchange(stepOutOfDate_, false);
    if (outOfDate_)
        invalidate();
    else if (stepMoved)
        showStep();
}

} // namespace accltl
