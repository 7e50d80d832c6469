#pragma once

#include <QChartView>

class QValueAxis;

namespace accltl {

/// What the charts share: their axes, and the window's colours and font. Only they use Qt Charts, which is deprecated
/// and has a licence of its own. It reads all text as rich text.
class Chart : public QChartView {
    Q_OBJECT
protected:
    Chart();

    /// Colours that stay apart for the colour-blind, on light and on dark. There are Bars::mostLayers of them.
    static QColor seriesColour(std::size_t index);
    /// From zero, with ticks at 1, 2 or 5 times a power of ten.
    static void scaleTo(QValueAxis& axis, double largest, bool wholeNumbers);
    /// The chart takes the axis over. The title is plain text.
    void addAxis(QAbstractAxis* axis, const QString& title, Qt::Alignment side);

    void changeEvent(QEvent* event) override;

private:
    void restyle();
};

} // namespace accltl
