#include "views/statistics/chart.h"

#include "views/common/wording.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QHelpEvent>
#include <QHorizontalStackedBarSeries>
#include <QLabel>
#include <QLegendMarker>
#include <QLineSeries>
#include <QStackedBarSeries>
#include <QStackedLayout>
#include <QToolTip>
#include <QValueAxis>

#include <array>
#include <cmath>

namespace accltl {
namespace {

/// Colours that stay apart for the colour-blind, on light and on dark.
constexpr std::array<QRgb, Chart::mostLayers> layerColours{0x3d8fd1, 0xe69f00, 0x1fa883, 0xcc79a7,
                                                           0xd9662b, 0x8fd0f5, 0x999999};
constexpr std::array<Qt::BrushStyle, Chart::mostLayers> layerHatches{
    Qt::NoBrush,    Qt::BDiagPattern, Qt::Dense6Pattern,   Qt::FDiagPattern,
    Qt::HorPattern, Qt::VerPattern,   Qt::DiagCrossPattern};

QBrush layerBrush(std::size_t layer) {
    QImage tile(8, 8, QImage::Format_RGB32);
    tile.fill(QColor(layerColours[layer]));
    QPainter(&tile).fillRect(tile.rect(), QBrush(QColor(0, 0, 0, 130), layerHatches[layer]));
    return {tile};
}

/// Ticks at 1, 2 or 5 times a power of ten.
void scaleTo(QValueAxis& axis, double largest, bool wholeNumbers) {
    const double rough = largest > 0 ? largest / 5 : 1;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    double tick = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    tick = wholeNumbers ? std::max(tick, 1.0) : tick;
    const int intervals = std::max(1, int(std::ceil(largest / tick)));
    axis.setRange(0, intervals * tick);
    axis.setTickCount(intervals + 1);
    axis.setLabelFormat(QStringLiteral("%.6g")); // Localised labels are blank without a precision.
}

} // namespace

struct Chart::Parts {
    QStackedLayout* pages = new QStackedLayout;
    QChart* chart = new QChart;
    QChartView* view = new QChartView(chart);
    QLabel* placeholder = makePlaceholder();
    QGraphicsRectItem* frame = new QGraphicsRectItem(chart);
    Bars bars;
    std::optional<int> current;

    void clear() {
        chart->removeAllSeries();
        for (QAbstractAxis* axis : chart->axes()) {
            chart->removeAxis(axis);
            delete axis;
        }
        bars = {};
        current.reset();
        placeholder->clear();
        placeFrame();
    }

    void addAxis(QAbstractAxis* axis, const QString& title, Qt::Alignment side) const {
        axis->setTitleText(title.toHtmlEscaped());
        axis->setTruncateLabels(false);
        chart->addAxis(axis, side);
    }

    /// The strip of the plot that belongs to a bar, in the chart's coordinates.
    QRectF stripOf(int bar) const {
        const QRectF plot = chart->plotArea();
        const auto count = double(bars.names.size());
        if (bars.orientation == Qt::Vertical)
            return {plot.left() + plot.width() * bar / count, plot.top(), plot.width() / count, plot.height()};
        return {plot.left(), plot.top() + plot.height() * bar / count, plot.width(), plot.height() / count};
    }

    std::optional<int> barAt(QPoint place) const {
        for (int bar = 0; bar < bars.names.size(); ++bar)
            if (stripOf(bar).contains(chart->mapFromScene(view->mapToScene(place))))
                return bar;
        return std::nullopt;
    }

    QString describe(int bar) const {
        QStringList lines{bars.names[bar]};
        for (const Bars::Layer& layer : bars.layers)
            if (const double value = layer.values[std::size_t(bar)]; value > 0)
                lines << Chart::tr("%1: %2").arg(layer.name, QLocale().toString(value, 'f', bars.wholeNumbers ? 0 : 2));
        return lines.join(u'\n');
    }

    void placeFrame() const {
        frame->setVisible(current.has_value());
        if (current)
            frame->setRect(stripOf(*current));
        view->setAccessibleDescription(current ? describe(*current) : QString());
    }

    void restyle(const QPalette& palette, const QFont& font) const {
        QColor faint = palette.color(QPalette::Text);
        faint.setAlphaF(0.15F);
        chart->setBackgroundBrush(palette.base());
        chart->legend()->setLabelBrush(palette.text());
        chart->legend()->setFont(font);
        for (QAbstractAxis* axis : chart->axes()) {
            axis->setLabelsBrush(palette.text());
            axis->setTitleBrush(palette.text());
            axis->setLabelsFont(font);
            axis->setTitleFont(font);
            axis->setGridLinePen(QPen(faint));
            axis->setLinePen(QPen(faint));
        }
        QColor wash = palette.color(QPalette::Highlight);
        frame->setPen(QPen(wash, 1.5));
        wash.setAlphaF(0.1F);
        frame->setBrush(wash);
    }
};

Chart::Chart(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>()) {
    setLayout(parts_->pages);
    parts_->pages->addWidget(parts_->placeholder);
    parts_->pages->addWidget(parts_->view);
    parts_->chart->setBackgroundRoundness(0);
    parts_->chart->setMargins({4, 8, 8, 0});
    parts_->chart->setLocalizeNumbers(true);
    parts_->chart->layout()->setContentsMargins(0, 0, 0, 0);
    parts_->frame->setZValue(3);
    parts_->view->setRenderHint(QPainter::Antialiasing);
    parts_->view->setAccessibleName(tr("Chart"));
    parts_->view->installEventFilter(this);
    parts_->view->viewport()->installEventFilter(this);
    connect(parts_->chart, &QChart::plotAreaChanged, this, [this] { parts_->placeFrame(); });
}

Chart::~Chart() {
    delete parts_->view; // While it goes, it still sends events that need the parts.
}

void Chart::showBars(Bars bars) {
    parts_->clear();
    const bool upright = bars.orientation == Qt::Vertical;
    QAbstractBarSeries* series =
        upright ? static_cast<QAbstractBarSeries*>(new QStackedBarSeries) : new QHorizontalStackedBarSeries;
    // Qt Charts counts horizontal bars from the bottom, and people read from the top.
    const auto inOrder = [&](auto list) {
        if (!upright)
            std::ranges::reverse(list);
        return list;
    };
    std::vector<double> totals(std::size_t(bars.names.size()));
    for (std::size_t i = 0; i < bars.layers.size(); ++i) {
        const std::vector<double>& values = bars.layers[i].values;
        auto* set = new QBarSet(bars.layers[i].name.toHtmlEscaped());
        set->append(inOrder(QList<qreal>(values.begin(), values.end())));
        set->setBrush(layerBrush(i));
        set->setPen(QPen(Qt::transparent));
        series->append(set);
        std::ranges::transform(totals, values, totals.begin(), std::plus{});
    }
    series->setBarWidth(0.7);
    parts_->chart->addSeries(series);

    auto* names = new QBarCategoryAxis;
    QStringList escaped;
    for (const QString& name : bars.names)
        escaped << name.toHtmlEscaped();
    names->append(inOrder(escaped));
    names->setGridLineVisible(false);
    auto* values = new QValueAxis;
    parts_->addAxis(names, bars.barTitle, upright ? Qt::AlignBottom : Qt::AlignLeft);
    parts_->addAxis(values, bars.valueTitle, upright ? Qt::AlignLeft : Qt::AlignBottom);
    series->attachAxis(names);
    series->attachAxis(values);
    scaleTo(*values, totals.empty() ? 0 : std::ranges::max(totals), bars.wholeNumbers);
    parts_->chart->legend()->setAlignment(Qt::AlignRight);
    parts_->chart->legend()->setMarkerShape(QLegend::MarkerShapeRectangle);
    parts_->bars = std::move(bars);
    parts_->restyle(palette(), font());
    parts_->pages->setCurrentWidget(parts_->view);
}

void Chart::showCurves(const QString& horizontalTitle, const Curve& left, const Curve& right) {
    if (parts_->chart->series().size() != 2) {
        parts_->clear();
        auto* across = new QValueAxis;
        parts_->addAxis(across, horizontalTitle, Qt::AlignBottom);
        for (const Curve* curve : {&left, &right}) {
            auto* series = new QLineSeries;
            auto* up = new QValueAxis;
            series->setName(curve->title.toHtmlEscaped());
            series->setPen(
                QPen(QColor(layerColours[curve == &left ? 0 : 1]), 2, curve == &left ? Qt::SolidLine : Qt::DashLine));
            up->setGridLineVisible(curve == &left);
            parts_->chart->addSeries(series);
            parts_->addAxis(up, curve->title, curve == &left ? Qt::AlignLeft : Qt::AlignRight);
            series->attachAxis(across);
            series->attachAxis(up);
        }
        parts_->chart->legend()->setAlignment(Qt::AlignTop);
        parts_->chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        parts_->restyle(palette(), font());
        parts_->pages->setCurrentWidget(parts_->view);
    }
    for (const Curve* curve : {&left, &right}) {
        auto* series = static_cast<QLineSeries*>(parts_->chart->series()[curve == &left ? 0 : 1]);
        series->replace(curve->points);
        for (QAbstractAxis* axis : series->attachedAxes()) {
            double largest = 0;
            for (const QPointF point : curve->points)
                largest = std::max(largest, axis->orientation() == Qt::Horizontal ? point.x() : point.y());
            scaleTo(*static_cast<QValueAxis*>(axis), largest, false);
        }
    }
}

void Chart::showPlaceholder(const QString& text) {
    parts_->clear();
    parts_->placeholder->setText(text);
    parts_->pages->setCurrentWidget(parts_->placeholder);
}

void Chart::setCurrentBar(std::optional<int> bar) {
    parts_->current = bar >= 0 && bar < parts_->bars.names.size() ? bar : std::nullopt;
    parts_->placeFrame();
}

const Chart::Bars& Chart::bars() const {
    return parts_->bars;
}

QString Chart::placeholder() const {
    return parts_->placeholder->text();
}

QWidget* Chart::surface() const {
    return parts_->view->viewport();
}

QPoint Chart::placeOf(int bar) const {
    return parts_->view->mapFromScene(parts_->chart->mapToScene(parts_->stripOf(bar).center()));
}

bool Chart::eventFilter(QObject*, QEvent* event) {
    const int count = int(parts_->bars.names.size());
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const std::optional<int> bar = parts_->barAt(help->pos());
        QToolTip::showText(help->globalPos(), bar ? plainTip(parts_->describe(*bar)) : QString(), this);
        return true;
    }
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick) {
        if (const std::optional<int> bar = parts_->barAt(static_cast<QMouseEvent*>(event)->pos()))
            emit(event->type() == QEvent::MouseButtonPress ? barChosen(*bar) : barActivated(*bar));
        return true;
    }
    if (event->type() != QEvent::KeyPress || count == 0)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Left || key == Qt::Key_Up)
        emit barChosen(std::max(0, parts_->current.value_or(count) - 1));
    else if (key == Qt::Key_Right || key == Qt::Key_Down)
        emit barChosen(std::min(count - 1, parts_->current.value_or(-1) + 1));
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && parts_->current)
        emit barActivated(*parts_->current);
    else
        return false;
    return true;
}

void Chart::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        parts_->restyle(palette(), font());
}

} // namespace accltl
