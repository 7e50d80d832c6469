#include "views/statistics/curve_chart.h"

#include <QLineSeries>
#include <QValueAxis>

namespace accltl {

CurveChart::CurveChart(const QString& horizontalTitle, const QString& leftTitle, const QString& rightTitle) {
    addAxis(new QValueAxis, horizontalTitle, Qt::AlignBottom);
    left_ = addCurve(leftTitle, QPen(seriesColour(0), 2), Qt::AlignLeft);
    right_ = addCurve(rightTitle, QPen(seriesColour(1), 2, Qt::DashLine), Qt::AlignRight);
    chart()->legend()->setAlignment(Qt::AlignTop);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
}

QLineSeries* CurveChart::addCurve(const QString& title, const QPen& pen, Qt::Alignment side) {
    auto* curve = new QLineSeries;
    curve->setName(title.toHtmlEscaped());
    curve->setPen(pen);
    chart()->addSeries(curve);
    auto* up = new QValueAxis;
    up->setGridLineVisible(side == Qt::AlignLeft);
    addAxis(up, title, side);
    curve->attachAxis(chart()->axes(Qt::Horizontal).front());
    curve->attachAxis(up);
    return curve;
}

void CurveChart::showCurves(const QList<QPointF>& left, const QList<QPointF>& right) {
    setPoints(*left_, left);
    setPoints(*right_, right);
}

void CurveChart::setPoints(QLineSeries& curve, const QList<QPointF>& points) {
    curve.replace(points);
    for (QAbstractAxis* axis : curve.attachedAxes()) {
        double largest = 0;
        for (const QPointF point : points)
            largest = std::max(largest, axis->orientation() == Qt::Horizontal ? point.x() : point.y());
        scaleTo(*static_cast<QValueAxis*>(axis), largest, false);
    }
}

} // namespace accltl
