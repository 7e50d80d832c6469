#include "canvas/exporter.h"

#include "canvas/painting.h"
#include "common/text.h"
#include "common/writing.h"
#include "diagram/dot.h"
#include "diagram/format.h"
#include "diagram/tikz.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <cmath>

namespace accltl {
namespace {

constexpr int pixelsPerInch = 96;

bool paintOn(QPaintDevice& device, const Picture& picture, double scale) {
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    const Theme theme = Theme::paper();
    const Highlights none;
    painter.scale(scale, scale);
    painter.fillRect(rectOf(picture.figure), theme.background);
    paintPicture(painter, picture, {theme, none, {}, rectOf(picture.figure)});
    return painter.end();
}

QByteArray pdfOf(const Picture& picture) {
    // Viewers refuse a page of over 200 inches.
    const QSizeF size = rectOf(picture.figure).size();
    const double scale = std::min(1.0, 199.0 * pixelsPerInch / std::max(size.width(), size.height()));
    const QSizeF points = size * scale * 72 / pixelsPerInch;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("AccLTL Workbench");
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(QPageSize(QSize(qCeil(points.width()), qCeil(points.height())), {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    return paintOn(writer, picture, scale) ? buffer.data() : QByteArray();
}

QByteArray pngOf(const Picture& picture) {
    QBuffer buffer;
    return Exporter::image(picture).save(&buffer, "PNG") ? buffer.data() : QByteArray();
}

/// Empty if the format cannot hold the picture.
QByteArray encodePicture(const Picture& picture, PictureFormat format) {
    switch (format) {
    case PictureFormat::pdf:
        return pdfOf(picture);
    case PictureFormat::png:
        return pngOf(picture);
    case PictureFormat::tikz:
        return QByteArray::fromStdString(toTikz(picture.figure).value_or(""));
    default:
        return Exporter::svg(picture);
    }
}

} // namespace

QStringList Exporter::nameFilters() {
    return {tr("SVG image") + " (*.svg)", tr("PDF document") + " (*.pdf)", tr("PNG image") + " (*.png)",
            tr("Graphviz graph") + " (*.dot)", tr("TikZ picture") + " (*.tex)"};
}

QByteArray Exporter::svg(const Picture& picture) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(pixelsPerInch);
    generator.setSize(rectOf(picture.figure).size().toSize());
    generator.setViewBox(rectOf(picture.figure));
    if (!paintOn(generator, picture, 1))
        return {};
    // Qt gives the file a title, which browsers show as a tooltip, and names no font to fall back on.
    // Neither pattern can match the user's text, whose quotes and brackets are escaped.
    return QString::fromUtf8(buffer.data())
        .remove(QRegularExpression("<title>.*</title>\n|<desc>.*</desc>\n"))
        .replace(QRegularExpression("font-family=\"([^\"]*)\""), R"(font-family="'\1', sans-serif")")
        .toUtf8();
}

QImage Exporter::image(const Picture& picture) {
    constexpr double printScale = 3, smallestReadable = 0.75, mostPixels = 60e6, longestSide = 32000;
    const QSizeF size = rectOf(picture.figure).size();
    const double scale = std::min({printScale, longestSide / std::max(size.width(), size.height()),
                                   std::sqrt(mostPixels / (size.width() * size.height()))});
    if (scale < smallestReadable)
        return {};
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    if (!paintOn(image, picture, scale))
        return {};
    const int dotsPerMetre = qRound(scale * pixelsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QString Exporter::save(const QString& path, const Diagram& diagram, const std::function<Drawing()>& draw) {
    const std::optional<PictureFormat> format = pictureFormatOf(path.toStdString());
    if (!format)
        return toQString(whyNoPictureFormat(path.toStdString()));
    QByteArray bytes;
    if (format == PictureFormat::dot) {
        bytes = QByteArray::fromStdString(toDot(diagram, translatePattern));
    } else {
        const Drawing drawing = draw();
        if (!drawing.picture)
            return drawing.error;
        bytes = encodePicture(*drawing.picture, *format);
    }
    if (bytes.isEmpty())
        return tr("The picture is too large for the format of %1. Export it as SVG or DOT instead.").arg(path);
    const QString error = writeAtomically(path, bytes);
    return error.isEmpty() ? error : tr("%1 could not be written: %2").arg(path, error);
}

} // namespace accltl
