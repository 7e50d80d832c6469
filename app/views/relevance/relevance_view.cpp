#include "views/relevance/relevance_view.h"

#include "common/text.h"
#include "language/printer.h"
#include "support/picking.h"
#include "views/common/sentence_line.h"
#include "views/common/wording.h"
#include "views/relevance/map_table.h"

#include <QComboBox>
#include <QHideEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace accltl {
namespace {

QString accessesInBrief(const Schema& schema, const Path& path) {
    constexpr std::size_t most = 6;
    QStringList accesses;
    for (std::size_t i = 0; i < std::min(path.size(), most); ++i)
        accesses << richText(printAccess(schema, path[i]));
    if (path.size() > most)
        accesses << QStringLiteral("…");
    return accesses.join(QStringLiteral(" → "));
}

QLineEdit* makeNameFilter(const char* objectName, const QString& title) {
    auto* field = new QLineEdit;
    field->setObjectName(objectName);
    field->setPlaceholderText(title);
    field->setAccessibleName(title);
    field->setClearButtonEnabled(true);
    return field;
}

} // namespace

RelevanceView::RelevanceView(Session& session, QWidget* parent)
    : ViewTab(session, Follows::snapshot, parent), filter_(map_), runner_(session.workers(), map_),
      methodFilter_(makeNameFilter("methodFilter", tr("Filter methods"))),
      queryFilter_(makeNameFilter("queryFilter", tr("Filter queries"))), cellFilter_(new QComboBox),
      progress_(new ClampedLabel(2)), run_(new QPushButton), warning_(new SentenceLine(session, "mapWarning", 2)),
      pages_(new QStackedWidget), table_(new MapTable(filter_)), placeholder_(makePlaceholder()),
      detail_(new SentenceLine(session, "cellDetail", 3)), open_(new QPushButton) {
    cellFilter_->setObjectName("cellFilter");
    cellFilter_->setAccessibleName(tr("Cells to look for"));
    cellFilter_->addItems({tr("All"), tr("Relevant"), tr("Changed"), tr("Unknown")});
    progress_->setObjectName("mapProgress");
    run_->setObjectName("runMap");
    open_->setObjectName("openCell");
    arrange();

    for (const QLineEdit* field : {methodFilter_, queryFilter_})
        connect(field, &QLineEdit::textChanged, this, &RelevanceView::applyFilter);
    connect(cellFilter_, &QComboBox::currentIndexChanged, this, &RelevanceView::applyFilter);
    connect(&runner_, &MapRunner::advanced, this, &RelevanceView::showProgress);
    connect(run_, &QPushButton::clicked, this, [this] { runner_.running() ? runner_.cancel() : refresh(); });
    connect(table_, &MapTable::cellChosen, this, &RelevanceView::chooseCell);
    connect(table_, &MapTable::activated, this, &RelevanceView::openCell);
    connect(open_, &QPushButton::clicked, this, &RelevanceView::openCell);
    connect(&session, &Session::cleared, this, [this] {
        method_.clear();
        runner_.forget();
    });
    connect(&session, &Session::subjectChanged, this, &RelevanceView::describeCell);
}

void RelevanceView::arrange() {
    auto* above = new QHBoxLayout;
    above->addWidget(methodFilter_, 2);
    above->addWidget(queryFilter_, 2);
    above->addWidget(cellFilter_);
    above->addWidget(progress_, 4);
    above->addWidget(run_);
    progress_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    progress_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    pages_->addWidget(table_);
    pages_->addWidget(placeholder_);
    auto* below = new QHBoxLayout;
    below->addWidget(detail_, 1);
    below->addWidget(open_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    column->addLayout(above);
    column->addWidget(warning_);
    warning_->hide();
    column->addWidget(pages_, 1);
    column->addLayout(below);
}

void RelevanceView::refresh() {
    runner_.start(session().snapshot());
}

void RelevanceView::hideEvent(QHideEvent* event) {
    ViewTab::hideEvent(event);
    if (event->spontaneous() || !runner_.running())
        return;
    runner_.cancel();
    invalidate();
}

void RelevanceView::applyFilter() {
    filter_.choose(methodFilter_->text(), queryFilter_->text(), MapFilter::Cells(cellFilter_->currentIndex()));
    showProgress();
}

void RelevanceView::showProgress() {
    const MapModel::Tally tally = map_.tally();
    const bool full = tally.decided == tally.cells;
    QStringList parts;
    if (!full)
        parts << (runner_.running() ? tr("%1 of %2 decided…") : tr("Stopped at %1 of %2"))
                     .arg(tally.decided)
                     .arg(tally.cells);
    else if (tally.cells > 0)
        parts << tr("%1 of %2 relevant").arg(tally.relevant).arg(tally.cells);
    if (tally.unknown > 0)
        parts << tr("%1 unknown").arg(tally.unknown);
    if (tally.changed > 0)
        parts << tr("%1 changed").arg(tally.changed);
    progress_->setHtml(parts.join(QStringLiteral(" · ")));
    const QString warning = runner_.failure().isEmpty() ? toQString(runner_.warning()) : runner_.failure();
    warning_->warn(richText(warning));
    warning_->setVisible(!warning.isEmpty());

    const bool unfinished = !full || tally.unknown > 0;
    run_->setText(runner_.running() && unfinished ? tr("Stop") : tr("Run again"));
    run_->setEnabled(unfinished);
    run_->setToolTip(unfinished ? QString() : tr("Every cell is decided"));
    placeholder_->setText(whyEmpty());
    pages_->setCurrentIndex(placeholder_->text().isEmpty() ? 0 : 1);
    table_->showCell(filter_.mapFromSource(chosenCell()));
    describeCell();
}

QString RelevanceView::whyEmpty() const {
    const Specification& specification = session().snapshot()->specification();
    if (specification.schema->methods.empty() || specification.queries.empty())
        return session().stale() ? tr("The text has errors. Mend them to see which methods matter to which queries.")
                                 : tr("This map shows which methods can lead to new answers of which queries. Declare "
                                      "at least one access and one query to see it.");
    if (map_.rowCount() > 0 && filter_.rowCount() == 0)
        return tr("No cell passes the filter. Clear it to see the whole map.");
    return {};
}

QModelIndex RelevanceView::chosenCell() const {
    return map_.index(int(map_.methods().indexOf(method_)), int(map_.queries().indexOf(query_)));
}

void RelevanceView::chooseCell(const QModelIndex& index) {
    const QModelIndex cell = filter_.mapToSource(index);
    method_ = map_.methods()[cell.row()];
    query_ = map_.queries()[cell.column()];
    selectCheck();
    describeCell();
}

bool RelevanceView::cellIsSubject() const {
    const std::shared_ptr<const Subject>& subject = session().subject();
    return subject && !subject->id && subject->check.kind == CheckKind::relevant &&
           subject->specification->schema->methods[subject->check.method].name == method_.toStdString() &&
           subject->specification->queries[subject->check.query].name == query_.toStdString();
}

void RelevanceView::selectCheck() {
    if (cellIsSubject())
        return;
    session().selectAdHoc([methodName = method_.toStdString(),
                           queryName = query_.toStdString()](Specification& specification) -> std::optional<Check> {
        const std::optional<MethodId> method = idNamed(specification.schema->methods, methodName);
        const std::optional<QueryId> query = idNamed(specification.queries, queryName);
        if (!method || !query)
            return std::nullopt;
        return relevanceCheck(specification, *method, *query);
    });
}

void RelevanceView::describeCell() {
    const QModelIndex index = chosenCell();
    const std::optional<Verdict> verdict =
        index.isValid() ? map_.cell(index.row(), index.column()).verdict : std::nullopt;
    open_->setText(verdict == Verdict::no ? tr("Show stages") : tr("Show witness"));
    open_->setEnabled(verdict && verdict != Verdict::unknown);
    open_->setToolTip(open_->isEnabled() ? QString() : tr("Choose a cell that is decided"));
    if (!index.isValid())
        return detail_->say(
            {}, tr("✓ the method can lead to a new answer of the query, with no input guessed; "
                   "–&nbsp;it cannot; ?&nbsp;unknown; ◥&nbsp;changed by the last edit. Click a cell to see why."));
    const std::shared_ptr<const Subject>& subject = session().subject();
    const QString why =
        cellIsSubject() && subject->witness && verdict == Verdict::yes
            ? tr("For example: %1").arg(accessesInBrief(*subject->specification->schema, *subject->witness))
            : richText(map_.reason(index.row(), index.column()));
    detail_->say(verdict, "<b>" + richText(map_.sentence(index.row(), index.column())) + "</b> " + why);
}

void RelevanceView::openCell() {
    if (const QModelIndex index = chosenCell(); index.isValid()) {
        selectCheck();
        session().showTab(map_.cell(index.row(), index.column()).verdict == Verdict::no ? Tab::stages : Tab::witness);
    }
}

} // namespace accltl
