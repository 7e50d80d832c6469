#pragma once

#include "explore/walkthrough.h"
#include "views/common/fitted_table.h"

#include <QAbstractTableModel>

#include <memory>

namespace accltl {

/// A row for each sub-formula of a check, and a column for each step of its witness.
class TruthModel : public QAbstractTableModel {
    Q_OBJECT
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// It may be null.
    void setWalkthrough(std::shared_ptr<const Walkthrough> walkthrough);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(const Walkthrough::Part& part, bool inFull) const;

    std::shared_ptr<const Walkthrough> walk_;
};

/// Shows a TruthModel, with the current step's column selected.
class TruthTable : public FittedTable {
    Q_OBJECT
public:
    explicit TruthTable(QWidget* parent = nullptr);

    void setWalkthrough(std::shared_ptr<const Walkthrough> walkthrough);
    /// Counted as in the session: 0 is before the first step. Emits no signal.
    void setStep(std::size_t step);

signals:
    void stepChosen(std::size_t step);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void fitSections() override;

    TruthModel model_;
};

} // namespace accltl
