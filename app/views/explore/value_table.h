#pragma once

#include "views/explore/standpoint.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace accltl {

/// Rows of values as the user types them, which need not be valid yet: a binding, or the outputs of a response.
class ValueModel : public QAbstractTableModel {
    Q_OBJECT
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(std::shared_ptr<const Standpoint> standpoint, std::vector<Column> columns, const std::vector<Row>& rows);
    void append(const Row& row);
    void remove(int row);

    struct Content {
        std::vector<Row> rows;
        /// Why some text is no value of its column; the rows are then incomplete.
        QString error;
    };
    Content content() const;
    const std::vector<Column>& columns() const { return columns_; }
    const Standpoint& standpoint() const { return *standpoint_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    std::shared_ptr<const Standpoint> standpoint_;
    std::vector<Column> columns_;
    std::vector<QStringList> rows_;
};

/// Edits a ValueModel, offering for each cell the known values and some guesses.
class ValueTable : public QTableView {
    Q_OBJECT
public:
    ValueTable(ValueModel& values, const QString& objectName, const QString& accessibleName);

    /// Shows the first row as a form: every choice is open, and the table is no higher than that row.
    void showAsForm();
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void fitSections();
};

} // namespace accltl
