#pragma once

#include "session/session.h"

#include <QLabel>

namespace accltl {

/// One line on all the checks: how many have each verdict, or that the results are stale.
class ChecksSummary : public QLabel {
    Q_OBJECT
public:
    explicit ChecksSummary(Session& session, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void count();

    Session& session_;
    QTimer delay_;
};

} // namespace accltl
