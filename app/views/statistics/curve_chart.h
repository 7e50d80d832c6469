#pragma once

#include "views/statistics/chart.h"

class QLineSeries;

namespace accltl {

/// Two curves over one horizontal axis, each with its own scale. All text is plain text.
class CurveChart : public Chart {
    Q_OBJECT
public:
    CurveChart(const QString& horizontalTitle, const QString& leftTitle, const QString& rightTitle);

    void showCurves(const QList<QPointF>& left, const QList<QPointF>& right);

private:
    QLineSeries* addCurve(const QString& title, const QPen& pen, Qt::Alignment side);
    static void setPoints(QLineSeries& curve, const QList<QPointF>& points);

    QLineSeries* left_ = nullptr;
    QLineSeries* right_ = nullptr;
};

} // namespace accltl
