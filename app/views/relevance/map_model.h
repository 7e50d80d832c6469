#pragma once

#include "design/relevance_map.h"

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

#include <deque>

namespace accltl {

/// A row for each method and a column for each query, with what the map before this one said.
class MapModel : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Cell {
        /// Absent until the cell is decided.
        std::optional<Verdict> verdict;
        /// The last `yes` or `no` of an earlier map.
        std::optional<Verdict> before;
        /// Its place among the reasons. A map can have a million cells, which are all reset on the GUI thread.
        std::uint32_t reason = 0;

        bool changed() const { return verdict && before && verdict != Verdict::unknown && verdict != before; }
    };
    struct Tally {
        int cells = 0;
        int decided = 0;
        int relevant = 0;
        int unknown = 0;
        int changed = 0;
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// Starts a new map, whose cells are compared by name with those of this one.
    void begin(QStringList methods, QStringList queries);
    void fill(std::vector<MapCell> batch);

    const QStringList& methods() const { return methods_; }
    const QStringList& queries() const { return queries_; }
    const Cell& cell(int row, int column) const { return cells_[place(row, column)]; }
    Message reason(int row, int column) const;
    Tally tally() const;
    /// What a cell says, in one plain sentence.
    QString sentence(int row, int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::size_t place(int row, int column) const { return std::size_t(row * queries_.size() + column); }

    QStringList methods_;
    QStringList queries_;
    std::vector<Cell> cells_;
    std::deque<Message> reasons_;
};

/// The methods and queries whose names have some text in them, and that have a cell of some kind.
class MapFilter : public QSortFilterProxyModel {
    Q_OBJECT
public:
    enum class Cells : std::uint8_t { all, relevant, changed, unknown };

    explicit MapFilter(MapModel& map);

    void choose(const QString& method, const QString& query, Cells cells);
    const MapModel::Cell& cell(const QModelIndex& index) const;

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    bool filterAcceptsColumn(int column, const QModelIndex& parent) const override;

private:
    void sift();
    bool wanted(const MapModel::Cell& cell) const;

    const MapModel& map_;
    QString method_;
    QString query_;
    Cells cells_ = Cells::all;
    std::vector<bool> rows_;
    std::vector<bool> columns_;
};

} // namespace accltl
