#pragma once

#include <QWidget>

#include <memory>
#include <optional>
#include <vector>

namespace accltl {

/// The only user of Qt Charts, which is deprecated and has a licence of its own. All text is plain text.
class Chart : public QWidget {
    Q_OBJECT
public:
    struct Bars {
        struct Layer {
            QString name;
            /// One for each bar.
            std::vector<double> values;
        };
        Qt::Orientation orientation = Qt::Vertical;
        QString barTitle;
        QString valueTitle;
        bool wholeNumbers = false;
        /// One for each bar, all different.
        QStringList names;
        /// Stacked. There are looks for `mostLayers` of them.
        std::vector<Layer> layers;
    };
    static constexpr std::size_t mostLayers = 7;

    struct Curve {
        QString title;
        QList<QPointF> points;
    };

    explicit Chart(QWidget* parent = nullptr);
    ~Chart() override;

    void showBars(Bars bars);
    /// Two curves over one horizontal axis, each with its own scale.
    void showCurves(const QString& horizontalTitle, const Curve& left, const Curve& right);
    /// Shows text in the place of a chart: why there is none, and what to do.
    void showPlaceholder(const QString& text);
    /// Frames one bar, from which the arrow keys go on.
    void setCurrentBar(std::optional<int> bar);

    const Bars& bars() const;
    QString placeholder() const;
    /// The widget that takes the mouse and the keys, and a point of it on a bar.
    QWidget* surface() const;
    QPoint placeOf(int bar) const;

signals:
    /// By a click or an arrow key.
    void barChosen(int bar);
    /// By a double click or the Enter key.
    void barActivated(int bar);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace accltl
