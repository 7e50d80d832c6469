#pragma once

#include "session/session.h"

#include <QAbstractTableModel>

namespace accltl {

struct StatusLook;

/// One row for each check of the session's snapshot.
class ChecksModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column : std::uint8_t { name, kind, verdict, fragment, time, count };

    explicit ChecksModel(Session& session);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : count; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void followSnapshot();
    void changeColumns(Column first, Column last);
    QString text(CheckId id, int column, const StatusLook& look) const;

    Session& session_;
    int rows_ = 0;
    /// Keeps the times of running checks going.
    QTimer clock_;
};

} // namespace accltl
