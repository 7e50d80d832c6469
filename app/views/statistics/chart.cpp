#include "views/statistics/chart.h"

#include "views/statistics/bars.h"

#include <QEvent>
#include <QGraphicsLayout>
#include <QValueAxis>

#include <array>
#include <cmath>

namespace accltl {

Chart::Chart() {
    setRenderHint(QPainter::Antialiasing);
    setAccessibleName(tr("Chart"));
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({4, 8, 8, 0});
    chart()->setLocalizeNumbers(true);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
}

QColor Chart::seriesColour(std::size_t index) {
    constexpr std::array<QRgb, Bars::mostLayers> colours{0x3d8fd1, 0xe69f00, 0x1fa883, 0xcc79a7,
                                                         0xd9662b, 0x8fd0f5, 0x999999};
    return {colours.at(index)};
}

void Chart::scaleTo(QValueAxis& axis, double largest, bool wholeNumbers) {
    const double rough = largest > 0 ? largest / 5 : 1;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    double tick = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    tick = wholeNumbers ? std::max(tick, 1.0) : tick;
    const int intervals = std::max(1, int(std::ceil(largest / tick)));
    axis.setRange(0, intervals * tick);
    axis.setTickCount(intervals + 1);
    axis.setLabelFormat(QStringLiteral("%.6g")); // Localised labels are blank without a precision.
}

void Chart::addAxis(QAbstractAxis* axis, const QString& title, Qt::Alignment side) {
    axis->setTitleText(title.toHtmlEscaped());
    axis->setTruncateLabels(false);
    chart()->addAxis(axis, side);
    restyle();
}

void Chart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        restyle();
}

void Chart::restyle() {
    QColor faint = palette().color(QPalette::Text);
    faint.setAlphaF(0.15F);
    chart()->setBackgroundBrush(palette().base());
    chart()->legend()->setLabelBrush(palette().text());
    chart()->legend()->setFont(font());
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsBrush(palette().text());
        axis->setTitleBrush(palette().text());
        axis->setLabelsFont(font());
        axis->setTitleFont(font());
        axis->setGridLinePen(QPen(faint));
        axis->setLinePen(QPen(faint));
    }
}

} // namespace accltl
