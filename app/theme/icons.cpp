#include "theme/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace accltl {
namespace {

/// Draws an SVG file with `currentColor` replaced. It needs none of Qt's plugins.
class TintedIconEngine : public QIconEngine {
public:
    TintedIconEngine(QString path, Tone tone) : path_(std::move(path)), tone_(tone) {}

    QIconEngine* clone() const override { return new TintedIconEngine(path_, tone_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(area.width(), area.height());
        QRect square(0, 0, side, side);
        square.moveCenter(area.center());
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override {
        const QString colour = colourIn(mode).name();
        const QString key = QString("%1 %2 %3x%4").arg(path_, colour).arg(size.width()).arg(size.height());
        QPixmap drawn;
        if (QFile file(path_); !size.isEmpty() && !QPixmapCache::find(key, &drawn) && file.open(QIODevice::ReadOnly)) {
            drawn = QPixmap(size);
            drawn.fill(Qt::transparent);
            QSvgRenderer renderer(file.readAll().replace("currentColor", colour.toLatin1()));
            renderer.setAspectRatioMode(Qt::KeepAspectRatio);
            QPainter painter(&drawn);
            renderer.render(&painter);
            painter.end();
            QPixmapCache::insert(key, drawn);
        }
        return drawn;
    }

private:
    QColor colourIn(QIcon::Mode mode) const {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Disabled)
            return palette.color(QPalette::Disabled, QPalette::Text);
        return mode == QIcon::Selected ? palette.color(QPalette::HighlightedText) : colourOf(tone_, palette);
    }

    QString path_;
    Tone tone_;
};

} // namespace

QIcon symbolIcon(const QString& name, Tone tone) {
    return QIcon(new TintedIconEngine(":/icons/symbols/" + name + ".svg", tone));
}

QIcon applicationIcon() {
    TintedIconEngine engine(":/icons/accltl-workbench.svg", Tone::plain);
    QIcon icon;
    for (const int side : {16, 32, 64, 128})
        icon.addPixmap(engine.pixmap({side, side}, QIcon::Normal, QIcon::Off));
    return icon;
}

} // namespace accltl
