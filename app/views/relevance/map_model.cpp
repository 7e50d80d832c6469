#include "views/relevance/map_model.h"

#include "common/text.h"
#include "views/common/wording.h"

#include <QThreadPool>

namespace accltl {
namespace {

/// For each name, its place in an older list, or -1.
std::vector<int> placesIn(const QStringList& older, const QStringList& names) {
    QHash<QString, int> places;
    for (int i = 0; i < older.size(); ++i)
        places.insert(older[i], i);
    std::vector<int> found;
    for (const QString& name : names)
        found.push_back(places.value(name, -1));
    return found;
}

} // namespace

void MapModel::begin(QStringList methods, QStringList queries) {
    const std::vector<int> columns = placesIn(queries_, queries);
    std::vector<Cell> cells;
    cells.reserve(std::size_t(methods.size() * queries.size()));
    for (const int row : placesIn(methods_, methods))
        for (const int column : columns) {
            Cell& fresh = cells.emplace_back();
            if (row < 0 || column < 0)
                continue;
            const Cell& old = cell(row, column);
            fresh.before = old.verdict && old.verdict != Verdict::unknown ? old.verdict : old.before;
        }
    beginResetModel();
    methods_ = std::move(methods);
    queries_ = std::move(queries);
    cells_ = std::move(cells);
    endResetModel();
    // Freeing that many reasons is itself too slow for this thread.
    QThreadPool::globalInstance()->start([old = std::exchange(reasons_, {})] {});
}

void MapModel::fill(std::vector<MapCell> batch) {
    if (batch.empty())
        return;
    for (MapCell& decided : batch) {
        Cell& cell = cells_[place(int(decided.method.index), int(decided.query.index))];
        cell.verdict = decided.verdict;
        cell.reason = std::uint32_t(reasons_.size());
        reasons_.push_back(std::move(decided.reason));
    }
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

Message MapModel::reason(int row, int column) const {
    return cell(row, column).verdict ? reasons_[cell(row, column).reason] : Message();
}

MapModel::Tally MapModel::tally() const {
    Tally tally{int(cells_.size())};
    for (const Cell& cell : cells_) {
        tally.decided += int(cell.verdict.has_value());
        tally.relevant += int(cell.verdict == Verdict::yes);
        tally.unknown += int(cell.verdict == Verdict::unknown);
        tally.changed += int(cell.changed());
    }
    return tally;
}

QString MapModel::sentence(int row, int column) const {
    const Cell& shown = cell(row, column);
    QString pattern = tr("It is not decided yet whether %1 is relevant to %2.");
    if (shown.verdict == Verdict::yes)
        pattern = shown.changed() ? tr("Since the last edit, %1 is relevant to %2.") : tr("%1 is relevant to %2.");
    else if (shown.verdict == Verdict::no)
        pattern = shown.changed() ? tr("Since the last edit, %1 is no longer relevant to %2.")
                                  : tr("%1 is not relevant to %2.");
    else if (shown.verdict)
        pattern = tr("It is unknown whether %1 is relevant to %2.");
    return pattern.arg(methods_[row], queries_[column]);
}

int MapModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(methods_.size());
}

int MapModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(queries_.size());
}

QVariant MapModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Cell& shown = cell(index.row(), index.column());
    switch (role) {
    case Qt::DisplayRole:
        if (!shown.verdict)
            return QString();
        // Most cells are `no`: a quiet mark lets the others stand out.
        return shown.verdict == Verdict::no ? QStringLiteral("–") : markOf(*shown.verdict);
    case Qt::ToolTipRole:
        return plainTip(
            (sentence(index.row(), index.column()) + u'\n' + toQString(reason(index.row(), index.column()))).trimmed());
    case Qt::AccessibleTextRole:
        return sentence(index.row(), index.column());
    default:
        return {};
    }
}

QVariant MapModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const QString name = (orientation == Qt::Vertical ? methods_ : queries_).value(section);
    if (role == Qt::ToolTipRole)
        return plainTip(name);
    return role == Qt::DisplayRole ? name : QVariant();
}

MapFilter::MapFilter(MapModel& map) : map_(map) {
    setDynamicSortFilter(false);
    setSourceModel(&map);
    connect(&map, &MapModel::modelReset, this, &MapFilter::sift);
    connect(&map, &MapModel::dataChanged, this, &MapFilter::sift);
    sift();
}

void MapFilter::choose(const QString& method, const QString& query, Cells cells) {
    method_ = method.trimmed();
    query_ = query.trimmed();
    cells_ = cells;
    sift();
}

const MapModel::Cell& MapFilter::cell(const QModelIndex& index) const {
    const QModelIndex source = mapToSource(index);
    return map_.cell(source.row(), source.column());
}

bool MapFilter::wanted(const MapModel::Cell& cell) const {
    if (cells_ == Cells::changed)
        return cell.changed();
    return cells_ == Cells::all || cell.verdict == (cells_ == Cells::relevant ? Verdict::yes : Verdict::unknown);
}

void MapFilter::sift() {
    std::vector<int> named;
    for (int column = 0; column < map_.columnCount(); ++column)
        if (map_.queries()[column].contains(query_, Qt::CaseInsensitive))
            named.push_back(column);
    std::vector<bool> rows(std::size_t(map_.rowCount()));
    std::vector<bool> columns(std::size_t(map_.columnCount()));
    for (int row = 0; row < map_.rowCount(); ++row) {
        if (!map_.methods()[row].contains(method_, Qt::CaseInsensitive))
            continue;
        for (const int column : named)
            if (wanted(map_.cell(row, column)))
                rows[std::size_t(row)] = columns[std::size_t(column)] = true;
    }
    if (rows == rows_ && columns == columns_)
        return;
    rows_ = std::move(rows);
    columns_ = std::move(columns);
    invalidate();
}

// During a reset of the map, these are asked about rows and columns that sift() has yet to see.

bool MapFilter::filterAcceptsRow(int row, const QModelIndex&) const {
    return std::size_t(row) < rows_.size() && rows_[std::size_t(row)];
}

bool MapFilter::filterAcceptsColumn(int column, const QModelIndex&) const {
    return std::size_t(column) < columns_.size() && columns_[std::size_t(column)];
}

} // namespace accltl
