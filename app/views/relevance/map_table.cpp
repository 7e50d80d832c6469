#include "views/relevance/map_table.h"

#include "views/common/wording.h"
#include "views/relevance/map_model.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace accltl {
namespace {

class MapCellDelegate : public QStyledItemDelegate {
public:
    MapCellDelegate(const MapFilter& map, QTableView& table) : QStyledItemDelegate(&table), map_(map), table_(table) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const MapModel::Cell& cell = map_.cell(index);
        const QRect box = option.rect;
        const QModelIndex current = table_.currentIndex();
        const Tone tone = cell.verdict && cell.verdict != Verdict::no ? toneOf(*cell.verdict) : Tone::quiet;
        painter->save();
        if (tone != Tone::quiet)
            painter->fillRect(box, washOf(tone, option.palette, 0.22));
        else if (current.row() == index.row() || current.column() == index.column())
            painter->fillRect(box, washOf(Tone::accent, option.palette));
        painter->setPen(colourOf(tone, option.palette));
        painter->drawText(box, Qt::AlignCenter, index.data().toString());
        if (cell.changed()) {
            const int side = box.height() * 2 / 5;
            const QPoint corner = box.topRight() + QPoint(1, 0);
            painter->setPen(Qt::NoPen);
            painter->setBrush(option.palette.text());
            painter->drawPolygon(QPolygon{corner, corner - QPoint(side, 0), corner + QPoint(0, side)});
        }
        if (current == index) {
            painter->setPen(QPen(option.palette.highlight(), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(box.adjusted(1, 1, -1, -1));
        }
        painter->restore();
    }

private:
    const MapFilter& map_;
    const QTableView& table_;
};

} // namespace

class MapTable::QueryHeader : public QHeaderView {
public:
    QueryHeader() : QHeaderView(Qt::Horizontal) {}

    bool upright = false;

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        if (!upright)
            return QHeaderView::paintSection(painter, rect, section);
        QStyleOptionHeader option;
        initStyleOption(&option);
        option.rect = rect;
        style()->drawControl(QStyle::CE_HeaderSection, &option, painter, this);
        constexpr int gap = 4;
        const int length = rect.height() - 2 * gap;
        const QString name = model()->headerData(section, Qt::Horizontal).toString();
        painter->setPen(palette().color(QPalette::ButtonText));
        painter->translate(rect.bottomLeft());
        painter->rotate(-90);
        painter->drawText(QRect(gap, 0, length, rect.width()), Qt::AlignLeft | Qt::AlignVCenter,
                          fontMetrics().elidedText(name, Qt::ElideMiddle, length));
    }
};

MapTable::MapTable(MapFilter& map, QWidget* parent) : FittedTable(parent), queries_(new QueryHeader) {
    setHorizontalHeader(queries_);
    setModel(&map);
    setItemDelegate(new MapCellDelegate(map, *this));
    setAccessibleName(tr("Methods against queries"));
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    prepareHeaders();
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionsClickable(false);
        header->setTextElideMode(Qt::ElideMiddle);
    }
    connect(&map, &MapFilter::layoutChanged, this, &MapTable::fitSections);
    connect(&map, &MapFilter::modelReset, this, &MapTable::fitSections);
}

void MapTable::showCell(const QModelIndex& index) {
    if (index != currentIndex())
        setCurrentIndex(index);
}

void MapTable::keyPressEvent(QKeyEvent* event) {
    const QModelIndex before = currentIndex();
    QTableView::keyPressEvent(event);
    if (currentIndex() != before && currentIndex().isValid())
        emit cellChosen(currentIndex());
}

void MapTable::mousePressEvent(QMouseEvent* event) {
    QTableView::mousePressEvent(event);
    if (currentIndex().isValid())
        emit cellChosen(currentIndex());
}

void MapTable::mouseMoveEvent(QMouseEvent* event) {
    event->ignore(); // A drag would move the current cell without choosing it.
}

void MapTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    viewport()->update();
}

/// Measures only the names with the most characters, as there may be thousands.
int MapTable::widestName(Qt::Orientation orientation) const {
    QStringList names;
    for (int i = 0; i < (orientation == Qt::Vertical ? model()->rowCount() : model()->columnCount()); ++i)
        names << model()->headerData(i, orientation).toString();
    std::ranges::sort(names, std::greater{}, &QString::size);
    int widest = 0;
    for (const QString& name : names.mid(0, 10))
        widest = std::max(widest, fontMetrics().horizontalAdvance(name));
    return widest + fontMetrics().height();
}

void MapTable::fitSections() {
    const int line = fontMetrics().height();
    const int side = line + 4;
    const int methods = std::min(widestName(Qt::Vertical), width() / 3);
    const int name = widestName(Qt::Horizontal);
    const int room = width() - methods - verticalScrollBar()->sizeHint().width() - 2 * frameWidth();
    queries_->upright = name * model()->columnCount() > room && name > 2 * side;
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()})
        header->setMinimumSectionSize(line);
    verticalHeader()->setFixedWidth(methods);
    verticalHeader()->setDefaultSectionSize(queries_->upright ? side : line * 3 / 2);
    queries_->setDefaultSectionSize(queries_->upright ? side : name);
    const int headroom = std::max(height() * 2 / 5, height() - side * model()->rowCount() - line / 2);
    queries_->setFixedHeight(queries_->upright ? std::min(name, headroom) : line * 3 / 2);
    queries_->viewport()->update();
}

} // namespace accltl
