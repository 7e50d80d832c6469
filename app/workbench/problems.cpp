#include "workbench/problems.h"

#include "common/text.h"
#include "theme/icons.h"
#include "workbench/files/loading.h"

#include <QBoxLayout>
#include <QLabel>

namespace accltl {

void ProblemsModel::setProblems(std::vector<Diagnostic> problems) {
    const auto content = [](const Diagnostic& problem) { return std::pair(problem.place, problem.message.text()); };
    if (std::ranges::equal(problems, inText_, {}, content, content))
        return;
    beginResetModel();
    inText_ = std::move(problems);
    endResetModel();
}

void ProblemsModel::setImportWarnings(std::vector<ImportDiagnostic> warnings) {
    beginResetModel();
    inSources_ = std::move(warnings);
    endResetModel();
}

int ProblemsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(inText_.size() + inSources_.size());
}

QVariant ProblemsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const std::size_t row = index.row();
    const ImportDiagnostic* imported = row < inText_.size() ? nullptr : &inSources_[row - inText_.size()];
    const Diagnostic& problem = imported != nullptr ? imported->diagnostic : inText_[row];
    const bool error = problem.severity == Severity::error;
    if (role == Qt::DecorationRole)
        return error ? symbolIcon("error", Tone::bad) : symbolIcon("warning", Tone::caution);
    if (role == Qt::AccessibleDescriptionRole)
        return error ? tr("Error") : tr("Warning");
    if (role != Qt::DisplayRole)
        return {};
    if (imported != nullptr)
        return describe(*imported);
    const QString message = toQString(problem.message);
    const std::uint32_t line = problem.place.begin.line;
    return line == 0 ? message : tr("Line %1: %2").arg(QString::number(line), message);
}

ProblemsPane::ProblemsPane(QWidget* parent) : QWidget(parent), heading_(new QLabel) {
    auto* list = new QListView;
    list->setAccessibleName(tr("Problems"));
    list->setModel(&model_);
    list->setFrameShape(QFrame::NoFrame);
    list->setWordWrap(true);
    list->setSpacing(1);
    list->setResizeMode(QListView::Adjust);
    list->setLayoutMode(QListView::Batched);
    list->setBatchSize(30);
    list->setVerticalScrollMode(QListView::ScrollPerPixel);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setMinimumHeight(fontMetrics().height());
    heading_->setContentsMargins(8, 3, 8, 3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(heading_);
    layout->addWidget(list);
    setFocusProxy(list);

    const auto choose = [this](const QModelIndex& index) {
        if (const std::size_t row = index.row(); row < model_.inText().size() && model_.inText()[row].place != Span{})
            emit chosen(model_.inText()[row].place);
    };
    connect(list, &QListView::clicked, this, choose);
    connect(list, &QListView::activated, this, choose);
    connect(&model_, &ProblemsModel::modelReset, this, &ProblemsPane::showCount);
    showCount();
}

void ProblemsPane::showCount() {
    heading_->setText(model_.rowCount() == 0 ? tr("No problems") : tr("Problems (%1)").arg(model_.rowCount()));
}

} // namespace accltl
