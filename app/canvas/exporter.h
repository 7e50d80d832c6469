#pragma once

#include "canvas/picture.h"

#include <QImage>

namespace accltl {

/// Pictures as files: whole, in light colours, and with nothing lit or selected. Any thread may use it.
class Exporter {
    Q_DECLARE_TR_FUNCTIONS(accltl::Exporter)
public:
    /// For a file dialog, each ending in its pattern: "SVG image (*.svg)".
    static QStringList nameFilters();

    static QByteArray svg(const Picture& picture);
    /// Null if the picture is too large to be read as an image.
    static QImage image(const Picture& picture);

    /// Writes the format that the suffix names, and calls `draw` only if that format needs a layout.
    /// Gives a sentence on what went wrong, if anything; an existing file is then left as it was.
    static QString save(const QString& path, const Diagram& diagram, const std::function<Drawing()>& draw);
};

} // namespace accltl
