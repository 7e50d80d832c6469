#pragma once

#include "session/session.h"

#include <QWidget>

namespace accltl {

class GraphView;

/// One tab of the window. It does no work while it is hidden, and catches up when it is shown.
class ViewTab : public QWidget {
    Q_OBJECT
public:
    /// What makes the view out of date: the session's subjectChanged, its snapshotChanged, or either.
    enum class Follows : std::uint8_t { subject, snapshot, both };

    /// The session outlives the view.
    ViewTab(Session& session, Follows follows, QWidget* parent = nullptr);

    virtual QString title() const = 0;
    /// The graph that File > Export and Copy Picture act on, if the view has one.
    virtual GraphView* graph() { return nullptr; }

protected:
    Session& session() const { return session_; }

    /// Shows the session as it is now, its step included. It must not take long: start a Job for what can.
    virtual void refresh() = 0;
    /// Shows the session's step. Only called while the view is visible and up to date.
    virtual void showStep() {}
    /// Refreshes now if the view is visible, and otherwise when it is next shown.
    void invalidate();

    void showEvent(QShowEvent* event) override;

private:
    Session& session_;
    bool outOfDate_ = true;
    bool stepOutOfDate_ = false;
};

} // namespace accltl
