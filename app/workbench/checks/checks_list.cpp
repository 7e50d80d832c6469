#include "workbench/checks/checks_list.h"

#include <QEvent>
#include <QHeaderView>
#include <QScrollBar>

namespace accltl {
namespace {

/// More than a screen holds, and fewer than would pass Qt's limit on a widget's height.
constexpr int mostRowsInView = 1000;

} // namespace

ChecksList::ChecksList(Session& session, QWidget* parent) : QTreeView(parent), session_(session), model_(session) {
    setAccessibleName(tr("Checks"));
    setModel(&model_);
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setResizeContentsPrecision(40);
    header()->setSectionResizeMode(ChecksModel::fragment, QHeaderView::Stretch);

    fitDelay_.setSingleShot(true);
    fitDelay_.setInterval(std::chrono::milliseconds(30));
    connect(&fitDelay_, &QTimer::timeout, this, &ChecksList::fitColumns);
    connect(&session, &Session::snapshotChanged, &fitDelay_, qOverload<>(&QTimer::start));
    connect(&session.checks(), &CheckRunner::statusChanged, &fitDelay_, qOverload<>(&QTimer::start));
    connect(&session, &Session::selectionChanged, this, &ChecksList::showSelection);
    connect(this, &QTreeView::activated, this, [this](const QModelIndex& row) {
        session_.reveal(session_.snapshot()->specification().checks[CheckId(row.row())].place);
    });
    connect(horizontalScrollBar(), &QScrollBar::rangeChanged, &fitDelay_, qOverload<>(&QTimer::start));
    connect(&fitDelay_, &QTimer::timeout, this, &ChecksList::fitHeight);
    connect(&session, &Session::snapshotChanged, this, &ChecksList::fitHeight);
    fitColumns();
    fitHeight();
}

void ChecksList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTreeView::selectionChanged(selected, deselected);
    // While rows are being removed, Qt moves the selection by itself.
    if (!selected.isEmpty() && model_.rowCount() == static_cast<int>(session_.checks().size()))
        session_.select(CheckId(selected.front().top()));
}

void ChecksList::showSelection() {
    const std::optional<CheckId> id = session_.selected();
    if (!id)
        return clearSelection();
    const QModelIndex row = model_.index(static_cast<int>(id->index), 0);
    if (!selectionModel()->isSelected(row))
        selectionModel()->setCurrentIndex(row, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void ChecksList::fitColumns() {
    const int letter = fontMetrics().averageCharWidth();
    const auto fit = [&](int column, int least, int most) {
        const int wanted = std::max(sizeHintForColumn(column) + 2 * letter, header()->sectionSizeHint(column));
        setColumnWidth(column, std::clamp(wanted, least * letter, most * letter));
    };
    setIconSize({fontMetrics().height() + 2, fontMetrics().height() + 2});
    fit(ChecksModel::name, 16, 40);
    fit(ChecksModel::kind, 13, 20);
    fit(ChecksModel::verdict, 13, 36);
    fit(ChecksModel::time, 10, 10);
}

void ChecksList::fitHeight() {
    const int rows = std::clamp(model_.rowCount(), 1, mostRowsInView);
    const int rowHeight = std::max(sizeHintForRow(0), iconSize().height());
    const int bar = horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    setMaximumHeight(header()->sizeHint().height() + rows * rowHeight + rowHeight / 4 + bar);
}

void ChecksList::changeEvent(QEvent* event) {
    QTreeView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitDelay_.start();
}

} // namespace accltl
