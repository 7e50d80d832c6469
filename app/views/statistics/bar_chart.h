#pragma once

#include "views/statistics/bars.h"
#include "views/statistics/chart.h"

#include <optional>

class QBarCategoryAxis;

namespace accltl {

/// Stacked bars, of which the mouse and the keys can choose one.
class BarChart : public Chart {
    Q_OBJECT
public:
    BarChart();

    void showBars(Bars bars);
    /// Frames one bar, from which the arrow keys go on. A number that is no bar's frames none.
    void setCurrentBar(int bar);

    const Bars& bars() const { return bars_; }
    /// A point of the viewport on a bar.
    QPoint placeOf(int bar) const;

signals:
    /// By a click or an arrow key.
    void barChosen(int bar);
    /// By a double click or the Enter key.
    void barActivated(int bar);

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    static QBrush layerBrush(std::size_t layer);
    void nameBars();
    QRectF stripOf(int bar) const;
    std::optional<int> barAt(QPoint place) const;
    QString describe(int bar) const;

    Bars bars_;
    std::optional<int> current_;
    /// Null until there are bars.
    QBarCategoryAxis* names_ = nullptr;
};

} // namespace accltl
