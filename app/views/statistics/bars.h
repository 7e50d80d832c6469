#pragma once

#include <QStringList>

#include <vector>

namespace accltl {

/// What a bar chart shows. All text is plain text.
struct Bars {
    /// As many as there are looks for.
    static constexpr std::size_t mostLayers = 7;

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
    /// Stacked.
    std::vector<Layer> layers;
};

} // namespace accltl
