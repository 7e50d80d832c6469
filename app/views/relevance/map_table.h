#pragma once

#include "views/common/fitted_table.h"

namespace accltl {

class MapFilter;

/// Draws the map. When the names of the queries do not fit side by side, they stand upright over square cells.
class MapTable : public FittedTable {
    Q_OBJECT
public:
    explicit MapTable(MapFilter& map, QWidget* parent = nullptr);

    /// Makes a cell, or none, the current one. Emits no signal.
    void showCell(const QModelIndex& index);

signals:
    /// By the mouse or the keys.
    void cellChosen(const QModelIndex& index);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    class QueryHeader;

    int widestName(Qt::Orientation orientation) const;
    void fitSections() override;

    QueryHeader* queries_;
};

} // namespace accltl
