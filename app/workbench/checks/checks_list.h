#pragma once

#include "workbench/checks/checks_model.h"

#include <QTreeView>

namespace accltl {

/// The list of checks, whose selection is the session's. Activating a row jumps to its source.
class ChecksList : public QTreeView {
    Q_OBJECT
public:
    explicit ChecksList(Session& session, QWidget* parent = nullptr);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void changeEvent(QEvent* event) override;

private:
    void showSelection();
    void fitColumns();
    /// Leaves the room that its rows do not need to the pane below.
    void fitHeight();

    Session& session_;
    ChecksModel model_;
    QTimer fitDelay_;
};

} // namespace accltl
