#include "views/witness/truth_table.h"

#include "language/printer.h"
#include "views/common/wording.h"

#include <QEvent>
#include <QGuiApplication>
#include <QHeaderView>
#include <QScrollBar>

namespace accltl {

void TruthModel::setWalkthrough(std::shared_ptr<const Walkthrough> walkthrough) {
    beginResetModel();
    walk_ = std::move(walkthrough);
    endResetModel();
}

int TruthModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !walk_ ? 0 : int(walk_->parts.size());
}

int TruthModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || !walk_ ? 0 : int(walk_->steps.nodes.size());
}

QVariant TruthModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Walkthrough::Part& part = walk_->parts[std::size_t(index.row())];
    const bool holds = walk_->truths.at(part.formula, std::size_t(index.column()));
    const auto inWords = [&] {
        return (holds ? tr("True at step %1: %2") : tr("False at step %1: %2"))
            .arg(QString::number(index.column() + 1), textOf(part, true));
    };
    switch (role) {
    case Qt::DisplayRole:
        return markOf(holds ? Verdict::yes : Verdict::no);
    case Qt::ForegroundRole:
        return colourOf(holds ? Tone::good : Tone::quiet, QGuiApplication::palette());
    case Qt::BackgroundRole:
        return holds ? washOf(Tone::good, QGuiApplication::palette()) : QVariant();
    case Qt::TextAlignmentRole:
        return int(Qt::AlignCenter);
    case Qt::ToolTipRole:
        return plainTip(inWords());
    case Qt::AccessibleTextRole:
        return inWords();
    default:
        return {};
    }
}

QVariant TruthModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal || section < 0 || section >= rowCount())
        return QAbstractTableModel::headerData(section, orientation, role);
    constexpr std::size_t deepestIndent = 8;
    const Walkthrough::Part& part = walk_->parts[std::size_t(section)];
    if (role == Qt::DisplayRole)
        return QString(int(2 * std::min(part.depth, deepestIndent)), u' ') + textOf(part, false);
    return role == Qt::ToolTipRole ? plainTip(textOf(part, true)) : QVariant();
}

QString TruthModel::textOf(const Walkthrough::Part& part, bool inFull) const {
    const Problem& problem = walk_->problem;
    const PrintOptions options{.parameters = problem.parameters, .longest = inFull ? 600U : 120U};
    const std::string text = inFull ? printDefinition(*problem.schema, problem.formulas, part.formula, options)
                                    : print(*problem.schema, problem.formulas, part.formula, options);
    return QString::fromStdString(part.name.empty() ? text : part.name + ": " + text);
}

TruthTable::TruthTable(QWidget* parent) : FittedTable(parent) {
    setModel(&model_);
    setAccessibleName(tr("Truth of each part of the check at each step"));
    setSelectionBehavior(SelectColumns);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    prepareHeaders();
    verticalHeader()->setTextElideMode(Qt::ElideRight);
    verticalHeader()->setSectionsClickable(false);
}

void TruthTable::setWalkthrough(std::shared_ptr<const Walkthrough> walkthrough) {
    model_.setWalkthrough(std::move(walkthrough));
    fitSections();
}

void TruthTable::setStep(std::size_t step) {
    const QSignalBlocker quiet(this);
    const int row = currentIndex().isValid() ? currentIndex().row() : std::max(0, rowAt(0));
    const int scrolled = verticalScrollBar()->value();
    setCurrentIndex(model_.index(row, int(step) - 1));
    verticalScrollBar()->setValue(scrolled);
}

void TruthTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (current.isValid())
        emit stepChosen(std::size_t(current.column()) + 1);
}

void TruthTable::focusInEvent(QFocusEvent* event) {
    // On gaining the focus a table picks its first cell, which is no choice of a step.
    const QSignalBlocker quiet(this);
    QTableView::focusInEvent(event);
}

void TruthTable::fitSections() {
    const int line = fontMetrics().height();
    const int cell =
        std::max(line * 3 / 2, fontMetrics().horizontalAdvance(QString::number(model_.columnCount())) + line);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()})
        header->setMinimumSectionSize(line);
    horizontalHeader()->setDefaultSectionSize(cell);
    verticalHeader()->setDefaultSectionSize(line * 4 / 3);
    const int room = width() - 2 * frameWidth() - verticalScrollBar()->sizeHint().width();
    verticalHeader()->setFixedWidth(std::max({line, width() / 2, room - cell * model_.columnCount()}));
}

} // namespace accltl
