#include "canvas/picture.h"

#include "common/text.h"

#include <QFontInfo>
#include <QFontMetricsF>

namespace accltl {
namespace {

Figure measureIn(const Diagram& diagram, const Typeface& typeface) {
    const QFontMetricsF regular(typeface[Diagram::Style::plain]);
    const QFontMetricsF bold(typeface[Diagram::Style::strong]);
    const auto widthOf = [&](const TypesetRun& run) {
        return (run.style == Diagram::Style::strong ? bold : regular)
            .horizontalAdvance(QString::fromStdString(run.text));
    };
    return measure(diagram, widthOf, translatePattern);
}

/// Each label is one more node to Graphviz, and most of its time goes on them.
void hurry(Picture& picture) {
    picture.hurried = true;
    for (Figure::Edge& edge : picture.figure.edges)
        edge.text = {};
}

LayoutRequest requestOf(const Picture& picture) {
    LayoutRequest request = layoutRequest(*picture.diagram, picture.figure);
    request.hurried = picture.hurried;
    return request;
}

} // namespace

Typeface::Typeface(const QFont& base) {
    // By its real name: an alias such as "Sans Serif" means nothing to the reader of an SVG file.
    QFont font(QFontInfo(base).family());
    font.setPixelSize(static_cast<int>(Figure::fontSize));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    fonts_.fill(font);
    fonts_.at(static_cast<std::size_t>(Diagram::Style::strong)).setBold(true);
    fonts_.at(static_cast<std::size_t>(Diagram::Style::underlined)).setUnderline(true);
}

Drawing drawPicture(std::shared_ptr<const Diagram> diagram, const QFont& font, const LayoutHelper& helper,
                    const std::atomic<bool>& cancelled, const Picture* previous) {
    auto picture = std::make_shared<Picture>(Picture{std::move(diagram), font});
    picture->figure = measureIn(*picture->diagram, Typeface(font));
    const auto layOut = [&]() -> std::variant<Layout, QString> {
        picture->request = requestOf(*picture);
        if (previous != nullptr && previous->request == picture->request)
            return previous->layout;
        return helper.layOut(picture->request, cancelled);
    };
    std::variant<Layout, QString> outcome = layOut();
    if (std::holds_alternative<QString>(outcome) && !cancelled) {
        hurry(*picture);
        outcome = layOut();
    }
    if (const QString* error = std::get_if<QString>(&outcome))
        return {nullptr, *error};
    picture->layout = std::get<Layout>(std::move(outcome));
    place(picture->figure, picture->request, picture->layout);
    return {std::move(picture), {}};
}

} // namespace accltl
