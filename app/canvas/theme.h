#pragma once

#include "diagram/diagram.h"

#include <QColor>

class QPalette;

namespace accltl {

/// The colours of a picture.
struct Theme {
    /// For exports, whatever the screen looks like.
    static Theme paper();
    static Theme of(const QPalette& palette);

    QColor strokeOf(Diagram::Role role) const;
    /// The background, tinted with so much of a colour.
    QColor tint(const QColor& colour, double share) const;

    QColor background;
    QColor text;
    QColor accent;
    QColor given;
    QColor spare;
    QColor blocked;
};

} // namespace accltl
