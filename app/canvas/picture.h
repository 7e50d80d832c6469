#pragma once

#include "canvas/layout_helper.h"
#include "diagram/figure.h"

#include <QFont>

#include <array>
#include <functional>
#include <memory>

namespace accltl {

/// A font at Figure::fontSize in each style, unhinted so that text keeps its proportions at every zoom.
class Typeface {
public:
    explicit Typeface(const QFont& base);
    const QFont& operator[](Diagram::Style style) const { return fonts_.at(static_cast<std::size_t>(style)); }

private:
    std::array<QFont, 4> fonts_;
};

/// A Diagram that is ready to be painted. It never changes, so any thread may read it.
struct Picture {
    std::shared_ptr<const Diagram> diagram;
    QFont font;
    Figure figure;
    /// The full layout failed, so this one is rougher and its edges have no labels.
    bool hurried = false;
    /// Kept so that an edit that moves nothing needs no new layout.
    LayoutRequest request;
    Layout layout;
};

/// A picture, or a sentence on why there is none.
struct Drawing {
    std::shared_ptr<const Picture> picture;
    QString error;
};

/// The work of drawing one diagram. It owns all that it reads, so any thread may do it.
using DrawingTask = std::function<Drawing(const std::atomic<bool>& cancelled)>;

/// Measures and lays out, more cheaply if the first try fails. It waits, so keep it off the GUI thread.
Drawing drawPicture(std::shared_ptr<const Diagram> diagram, const QFont& font, const LayoutHelper& helper,
                    const std::atomic<bool>& cancelled, const Picture* previous = nullptr);

} // namespace accltl
