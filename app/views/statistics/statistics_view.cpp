#include "views/statistics/statistics_view.h"

#include "views/common/sentence_line.h"
#include "views/common/wording.h"
#include "views/statistics/bar_chart.h"
#include "views/statistics/curve_chart.h"
#include "views/statistics/figures.h"

#include <QButtonGroup>
#include <QHideEvent>
#include <QRadioButton>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace accltl {
namespace {

constexpr std::size_t mostSamples = 400;

void dropEveryOther(std::vector<Progress>& samples) {
    const std::size_t kept = samples.size() / 2;
    for (std::size_t i = 0; i < kept; ++i)
        samples[i] = samples[2 * i];
    samples.resize(kept);
}

} // namespace

StatisticsView::StatisticsView(Session& session, QWidget* parent)
    : ViewTab(session, Follows::both, parent), pages_(new QButtonGroup(this)),
      caption_(new SentenceLine(session, "caption", 2)), stack_(new QStackedWidget), placeholder_(makePlaceholder()),
      bars_(new BarChart),
      curves_(new CurveChart(tr("Seconds"), tr("Work, in millions of operations"), tr("Memory, in megabytes"))),
      counting_(session.workers()) {
    stack_->addWidget(placeholder_);
    stack_->addWidget(bars_);
    stack_->addWidget(curves_);
    auto* choices = new QHBoxLayout;
    choices->setSpacing(12);
    const auto addPage = [&](Page id, const char* objectName, const QString& text) {
        auto* button = new QRadioButton(text);
        button->setObjectName(objectName);
        button->setChecked(id == rowsPage);
        pages_->addButton(button, id);
        choices->addWidget(button);
    };
    addPage(rowsPage, "rowsByStep", tr("Rows by step"));
    addPage(timePage, "timeByPhase", tr("Time by phase"));
    addPage(searchPage, "searchProgress", tr("The search as it runs"));
    choices->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    column->addLayout(choices);
    column->addWidget(stack_, 1);
    column->addWidget(caption_);

    connect(pages_, &QButtonGroup::idToggled, this, [this](int, bool checked) {
        if (checked) {
            showNothing({});
            refresh();
        }
    });
    connect(bars_, &BarChart::barChosen, this, &StatisticsView::chooseBar);
    connect(bars_, &BarChart::barActivated, this, [&session] { session.showTab(Tab::witness); });
    connect(&counting_, &Job::failed, this, &StatisticsView::showNothing);
    pace_.setInterval(100);
    connect(&pace_, &QTimer::timeout, this, &StatisticsView::sample);
    connect(&session.checks(), &CheckRunner::statusChanged, this, [this] {
        timesChanged_ = true;
        if (isVisible() && !pace_.isActive())
            pace_.start();
    });
}

StatisticsView::Page StatisticsView::page() const {
    return Page(pages_->checkedId());
}

void StatisticsView::refresh() {
    counting_.cancel();
    pace_.start();
    if (page() == rowsPage)
        showRows();
    else if (page() == timePage)
        showTimes();
    else
        showSearch();
}

void StatisticsView::hideEvent(QHideEvent* event) {
    ViewTab::hideEvent(event);
    if (event->spontaneous())
        return;
    pace_.stop();
    invalidate();
}

void StatisticsView::showNothing(const QString& why) {
    placeholder_->setText(why);
    stack_->setCurrentWidget(placeholder_);
    caption_->say({}, {});
}

void StatisticsView::showBars(Bars bars) {
    bars_->showBars(std::move(bars));
    stack_->setCurrentWidget(bars_);
}

void StatisticsView::showRows() {
    const std::shared_ptr<const Subject> subject = session().subject();
    if (const QString why = whyNoWitness(session()); !why.isEmpty() || !subject)
        return showNothing(why);
    counting_.start([subject](Budget& budget) { return RowsByStep(*subject, budget); },
                    [this, subject](RowsByStep rows) {
                        stepsInBar_ = rows.stepsInBar;
                        showBars(std::move(rows.bars));
                        caption_->say({}, tr("The rows that each step of the witness of <b>%1</b> reveals. Click a bar "
                                             "to go to its step, or double-click to see it.")
                                              .arg(richText(subject->check.name)));
                        showStep();
                    });
}

void StatisticsView::showStep() {
    if (page() == rowsPage)
        bars_->setCurrentBar(session().step() == 0 ? -1 : int((session().step() - 1) / stepsInBar_));
}

void StatisticsView::showTimes() {
    timesChanged_ = false;
    TimeByPhase times(session());
    barChecks_ = std::move(times.checks);
    if (barChecks_.empty())
        return showNothing(session().checks().size() == 0 ? session().whyNoResult()
                                                          : tr("No check has finished yet. Its time will show here."));
    showBars(std::move(times.bars));
    const std::optional<CheckId> selected = session().subject() ? session().subject()->id : std::nullopt;
    bars_->setCurrentBar(int(std::ranges::find(barChecks_, selected) - barChecks_.begin()));
    caption_->say({}, times.omitted == 0 ? tr("Where the time went. Click a bar to select its check.")
                                         : tr("Where the time went in the slowest checks, %1 of %2. Click a bar to "
                                              "select its check.")
                                               .arg(barChecks_.size())
                                               .arg(barChecks_.size() + times.omitted));
}

/// The selected check if it is running, or else the one that has been running longest.
std::optional<CheckId> StatisticsView::runningCheck() const {
    const CheckRunner& checks = session().checks();
    std::optional<CheckId> longest;
    for (const CheckId id : IdRange<CheckId>(checks.size())) {
        if (checks.status(id).state != CheckStatus::State::running)
            continue;
        if (session().subject() && session().subject()->id == id)
            return id;
        if (!longest || checks.progress(id).elapsed > checks.progress(*longest).elapsed)
            longest = id;
    }
    return longest;
}

void StatisticsView::sample() {
    if (const std::optional<CheckId> id = runningCheck()) {
        const Progress progress = session().checks().progress(*id);
        const std::string& name = session().snapshot()->specification().checks[*id].name;
        if (std::exchange(watched_, name) != name || progress.elapsed < samples_.back().elapsed)
            samples_.assign(1, {});
        if (samples_.size() >= mostSamples)
            dropEveryOther(samples_);
        samples_.push_back(progress);
    } else {
        pace_.stop();
    }
    if (page() == searchPage)
        showSearch();
    else if (page() == timePage && timesChanged_)
        showTimes();
}

void StatisticsView::showSearch() {
    if (samples_.empty())
        return showNothing(tr("No search is running. When a check takes more than a moment, its work and its memory "
                              "are drawn here as they grow."));
    QList<QPointF> work;
    QList<QPointF> memory;
    for (const Progress& progress : samples_) {
        work.append({progress.elapsed.count(), double(progress.effort) / 1e6});
        memory.append({progress.elapsed.count(), double(progress.bytes) / 1e6});
    }
    curves_->showCurves(work, memory);
    stack_->setCurrentWidget(curves_);
    caption_->say(
        {}, (runningCheck() ? tr("The search for <b>%1</b> is running.") : tr("The search for <b>%1</b> has ended."))
                .arg(richText(watched_)));
}

void StatisticsView::chooseBar(int bar) {
    bars_->setCurrentBar(bar);
    if (page() == rowsPage)
        session().setStep(std::size_t(bar) * stepsInBar_ + 1);
    else
        session().select(barChecks_[std::size_t(bar)]);
}

} // namespace accltl
