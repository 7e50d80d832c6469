#include "views/statistics/bar_chart.h"

#include "views/common/wording.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QHelpEvent>
#include <QHorizontalStackedBarSeries>
#include <QStackedBarSeries>
#include <QToolTip>
#include <QValueAxis>

#include <array>

namespace accltl {
namespace {

/// Qt Charts counts horizontal bars from the bottom, and people read from the top.
template <class List>
List inChartOrder(List list, Qt::Orientation orientation) {
    if (orientation == Qt::Horizontal)
        std::ranges::reverse(list);
    return list;
}

} // namespace

BarChart::BarChart() {
    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeRectangle);
    // Queued, since the signal comes in the middle of a layout, which new names would start again.
    connect(chart(), &QChart::plotAreaChanged, this, &BarChart::nameBars, Qt::QueuedConnection);
}

QBrush BarChart::layerBrush(std::size_t layer) {
    constexpr std::array<Qt::BrushStyle, Bars::mostLayers> hatches{
        Qt::NoBrush,    Qt::BDiagPattern, Qt::Dense6Pattern,   Qt::FDiagPattern,
        Qt::HorPattern, Qt::VerPattern,   Qt::DiagCrossPattern};
    QImage tile(8, 8, QImage::Format_RGB32);
    tile.fill(seriesColour(layer));
    QPainter(&tile).fillRect(tile.rect(), QBrush(QColor(0, 0, 0, 130), hatches.at(layer)));
    return {tile};
}

void BarChart::showBars(Bars bars) {
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    bars_ = std::move(bars);
    const bool upright = bars_.orientation == Qt::Vertical;
    QAbstractBarSeries* series =
        upright ? static_cast<QAbstractBarSeries*>(new QStackedBarSeries) : new QHorizontalStackedBarSeries;
    std::vector<double> totals(std::size_t(bars_.names.size()));
    for (std::size_t i = 0; i < bars_.layers.size(); ++i) {
        const std::vector<double>& values = bars_.layers[i].values;
        auto* set = new QBarSet(bars_.layers[i].name.toHtmlEscaped());
        set->append(inChartOrder(QList<qreal>(values.begin(), values.end()), bars_.orientation));
        set->setBrush(layerBrush(i));
        set->setPen(QPen(Qt::transparent));
        series->append(set);
        std::ranges::transform(totals, values, totals.begin(), std::plus{});
    }
    series->setBarWidth(0.7);
    chart()->addSeries(series);

    names_ = new QBarCategoryAxis;
    names_->setGridLineVisible(false);
    nameBars();
    auto* values = new QValueAxis;
    addAxis(names_, bars_.barTitle, upright ? Qt::AlignBottom : Qt::AlignLeft);
    addAxis(values, bars_.valueTitle, upright ? Qt::AlignLeft : Qt::AlignBottom);
    series->attachAxis(names_);
    series->attachAxis(values);
    scaleTo(*values, totals.empty() ? 0 : std::ranges::max(totals), bars_.wholeNumbers);
    setCurrentBar(-1);
}

/// Qt Charts lets names run into each other, so only every so many bars get theirs.
void BarChart::nameBars() {
    if (bars_.names.isEmpty())
        return;
    const bool upright = bars_.orientation == Qt::Vertical;
    const double needed = upright ? fontMetrics().horizontalAdvance(bars_.names.back() + "  ") : fontMetrics().ascent();
    const int stride = qCeil(needed / std::max(1.0, upright ? stripOf(0).width() : stripOf(0).height()));
    QStringList shown;
    // Categories have to differ, so a blank one has a length of its own.
    for (int bar = 0; bar < bars_.names.size(); ++bar)
        shown << (bar % stride == 0 ? bars_.names[bar].toHtmlEscaped() : QString(bar, u' '));
    shown = inChartOrder(shown, bars_.orientation);
    if (shown != names_->categories())
        names_->setCategories(shown);
}

void BarChart::setCurrentBar(int bar) {
    current_ = bar >= 0 && bar < bars_.names.size() ? std::optional(bar) : std::nullopt;
    setAccessibleDescription(current_ ? describe(bar) : QString());
    viewport()->update();
}

QPoint BarChart::placeOf(int bar) const {
    return mapFromScene(stripOf(bar).center());
}

/// The part of the plot that belongs to a bar, in the scene's coordinates.
QRectF BarChart::stripOf(int bar) const {
    const QRectF plot = chart()->mapRectToScene(chart()->plotArea());
    const auto count = double(bars_.names.size());
    if (bars_.orientation == Qt::Vertical)
        return {plot.left() + plot.width() * bar / count, plot.top(), plot.width() / count, plot.height()};
    return {plot.left(), plot.top() + plot.height() * bar / count, plot.width(), plot.height() / count};
}

std::optional<int> BarChart::barAt(QPoint place) const {
    for (int bar = 0; bar < bars_.names.size(); ++bar)
        if (stripOf(bar).contains(mapToScene(place)))
            return bar;
    return std::nullopt;
}

QString BarChart::describe(int bar) const {
    QStringList lines{bars_.names[bar]};
    for (const Bars::Layer& layer : bars_.layers)
        if (const double value = layer.values[std::size_t(bar)]; value > 0)
            lines << tr("%1: %2").arg(layer.name, QLocale().toString(value, 'f', bars_.wholeNumbers ? 0 : 2));
    return lines.join(u'\n');
}

void BarChart::drawForeground(QPainter* painter, const QRectF&) {
    if (!current_)
        return;
    QColor wash = palette().color(QPalette::Highlight);
    painter->setPen(QPen(wash, 1.5));
    wash.setAlphaF(0.1F);
    painter->setBrush(wash);
    painter->drawRect(stripOf(*current_));
}

bool BarChart::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return Chart::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<int> bar = barAt(help->pos());
    QToolTip::showText(help->globalPos(), bar ? plainTip(describe(*bar)) : QString(), this);
    return true;
}

void BarChart::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<int> bar = barAt(event->pos()))
        emit barChosen(*bar);
}

void BarChart::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<int> bar = barAt(event->pos()))
        emit barActivated(*bar);
}

void BarChart::keyPressEvent(QKeyEvent* event) {
    const int count = int(bars_.names.size());
    const int key = event->key();
    if ((key == Qt::Key_Left || key == Qt::Key_Up) && count > 0)
        emit barChosen(std::max(0, current_.value_or(count) - 1));
    else if ((key == Qt::Key_Right || key == Qt::Key_Down) && count > 0)
        emit barChosen(std::min(count - 1, current_.value_or(-1) + 1));
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && current_)
        emit barActivated(*current_);
    else
        event->ignore();
}

} // namespace accltl
