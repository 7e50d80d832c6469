#include "canvas/painting.h"

#include <QPainter>
#include <QPainterPath>

namespace accltl {
namespace {

constexpr double haloWidth = 7;

Qt::PenStyle dashesOf(Diagram::Role role) {
    switch (role) {
    case Diagram::Role::spare:
        return Qt::DashDotLine;
    case Diagram::Role::blocked:
        return Qt::DashLine;
    case Diagram::Role::omitted:
        return Qt::DotLine;
    case Diagram::Role::given:
    case Diagram::Role::plain:
        break;
    }
    return Qt::SolidLine;
}

QPainterPath pathOf(const Arrow& arrow) {
    QPainterPath path(toQt(arrow.curve.front()));
    for (std::size_t i = 1; i + 2 < arrow.curve.size(); i += 3)
        path.cubicTo(toQt(arrow.curve[i]), toQt(arrow.curve[i + 1]), toQt(arrow.curve[i + 2]));
    return path;
}

QPolygonF headOf(const Arrow& arrow, double lineWidth) {
    const QLineF axis(toQt(arrow.curve.back()), toQt(arrow.tip));
    if (axis.isNull())
        return {};
    const QLineF normal = axis.normalVector().unitVector();
    const QPointF side = (normal.p2() - normal.p1()) * (2.4 + lineWidth);
    return QPolygonF({axis.p2(), axis.p1() + side, axis.p1() - side});
}

class FigurePainter {
public:
    FigurePainter(QPainter& painter, const Picture& picture, const Look& look)
        : painter_(painter), figure_(picture.figure), typeface_(picture.font), look_(look), theme_(look.theme) {}

    void paint() {
        for (const Figure::Cluster& cluster : figure_.clusters)
            if (exposed(cluster.box))
                paintCluster(cluster);
        for (const Arrow& entry : figure_.entries)
            paintArrow(entry, penFor(Diagram::Role::plain, Emphasis::normal));
        // What is lit goes on top.
        for (const Emphasis layer : {Emphasis::dimmed, Emphasis::normal, Emphasis::lit})
            for (const EdgeId id : figure_.edges.ids())
                if (exposed(figure_.edges[id].bounds) && look_.highlights.of(id) == layer)
                    paintEdge(id, layer);
        for (const EdgeId id : figure_.edges.ids())
            if (!figure_.edges[id].text.lines.empty() && exposed(figure_.edges[id].backing))
                paintEdgeLabel(id, look_.highlights.of(id));
        for (const NodeId id : figure_.nodes.ids())
            if (exposed(figure_.nodes[id].box))
                paintNode(id, look_.highlights.of(id));
    }

private:
    bool exposed(const Box& box) const { return look_.exposed.intersects(toQt(box.padded(haloWidth, haloWidth))); }

    QColor faded(const QColor& colour, Emphasis emphasis) const {
        return emphasis == Emphasis::dimmed ? theme_.tint(colour, 0.65) : colour;
    }

    QPen penFor(Diagram::Role role, Emphasis emphasis) const {
        const bool lit = emphasis == Emphasis::lit;
        const QColor colour = lit && role != Diagram::Role::blocked ? theme_.accent : theme_.strokeOf(role);
        if (look_.sketch && !lit)
            return {faded(colour, emphasis), 0};
        const double width = role == Diagram::Role::given ? 1.6 : 1;
        return {faded(colour, emphasis), lit ? 2.4 : width, dashesOf(role), Qt::FlatCap, Qt::RoundJoin};
    }

    QPen halo() const {
        return {theme_.tint(theme_.accent, 0.32), haloWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    }

    void paintBox(const Box& box, double radius, const QPen& pen, const QBrush& brush) {
        painter_.setPen(pen);
        painter_.setBrush(brush);
        if (look_.sketch)
            painter_.drawRect(toQt(box));
        else
            painter_.drawRoundedRect(toQt(box), radius, radius);
    }

    void paintText(const Figure::Text& text, const QColor& ink, Emphasis emphasis) {
        double top = text.box.top();
        for (const TypesetLine& line : text.lines) {
            double width = 0;
            for (const TypesetRun& run : line.runs)
                width += run.width;
            double x = text.centred ? text.box.centre.x - width / 2 : text.box.left();
            if (look_.sketch) {
                painter_.fillRect(QRectF(x, top + 4, width, Figure::lineHeight - 8), theme_.tint(ink, 0.3));
            } else {
                for (const TypesetRun& run : line.runs) {
                    painter_.setFont(typeface_[run.style]);
                    painter_.setPen(faded(run.style == Diagram::Style::faint ? theme_.tint(ink, 0.68) : ink, emphasis));
                    painter_.drawText(QPointF(x, top + Figure::fontSize), QString::fromStdString(run.text));
                    x += run.width;
                }
            }
            top += Figure::lineHeight;
        }
    }

    void paintCluster(const Figure::Cluster& cluster) {
        paintBox(cluster.box, 8, theme_.tint(theme_.text, 0.18), theme_.tint(theme_.text, 0.04));
        paintText(cluster.text, theme_.text, Emphasis::normal);
    }

    void paintArrow(const Arrow& arrow, const QPen& pen) {
        painter_.strokePath(pathOf(arrow), pen);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(pen.color());
        painter_.drawPolygon(headOf(arrow, pen.widthF()));
    }

    void paintEdge(EdgeId id, Emphasis emphasis) {
        const Figure::Edge& edge = figure_.edges[id];
        if (look_.selection == Element(id))
            painter_.strokePath(pathOf(edge.arrow), halo());
        paintArrow(edge.arrow, penFor(edge.role, emphasis));
    }

    void paintEdgeLabel(EdgeId id, Emphasis emphasis) {
        const Figure::Edge& edge = figure_.edges[id];
        paintBox(edge.backing, 3, Qt::NoPen, theme_.tint(theme_.accent, look_.selection == Element(id) ? 0.14 : 0));
        paintText(edge.text, emphasis == Emphasis::lit ? penFor(edge.role, emphasis).color() : theme_.text, emphasis);
    }

    void paintLitLines(NodeId id) {
        const Figure::Text& text = figure_.nodes[id].text;
        QRectF band(text.box.left() - 6, text.box.top(), text.box.width + 11, Figure::lineHeight);
        for (const TypesetLine& line : text.lines) {
            if (look_.highlights.lines.contains({id, line.source})) {
                painter_.fillRect(band, theme_.tint(theme_.accent, 0.2));
                painter_.fillRect(QRectF(band.topLeft(), QSizeF(3, band.height())), theme_.accent);
            }
            band.translate(0, Figure::lineHeight);
        }
    }

    void paintNode(NodeId id, Emphasis emphasis) {
        const Figure::Node& node = figure_.nodes[id];
        if (look_.selection == Element(id))
            paintBox(node.box.padded(1, 1), node.cornerRadius + 1, halo(), Qt::NoBrush);
        QPen pen = penFor(node.role, emphasis);
        paintBox(node.box, node.cornerRadius, pen, theme_.tint(pen.color(), 0.06));
        if (node.accepting) {
            pen.setWidthF(1);
            paintBox(node.box.padded(-Figure::borderGap, -Figure::borderGap),
                     std::max(node.cornerRadius - Figure::borderGap, 0.0), pen, Qt::NoBrush);
        }
        paintLitLines(id);
        paintText(node.text, theme_.text, emphasis);
    }

    QPainter& painter_;
    const Figure& figure_;
    Typeface typeface_;
    const Look& look_;
    const Theme& theme_;
};

} // namespace

void paintPicture(QPainter& painter, const Picture& picture, const Look& look) {
    painter.setRenderHint(QPainter::Antialiasing, !look.sketch);
    painter.setLayoutDirection(Qt::LeftToRight);
    FigurePainter(painter, picture, look).paint();
}

} // namespace accltl
