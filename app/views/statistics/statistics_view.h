#pragma once

#include "session/view_tab.h"
#include "views/statistics/bars.h"

#include <QTimer>

class QButtonGroup;
class QLabel;
class QStackedWidget;

namespace accltl {

class BarChart;
class CurveChart;
class SentenceLine;

/// Charts of the witness, of the time that the checks took, and of a search while it runs.
class StatisticsView : public ViewTab {
    Q_OBJECT
public:
    explicit StatisticsView(Session& session, QWidget* parent = nullptr);

    QString title() const override { return tr("Statistics"); }

protected:
    void refresh() override;
    void showStep() override;
    void hideEvent(QHideEvent* event) override;

private:
    enum Page : std::uint8_t { rowsPage, timePage, searchPage };

    Page page() const;
    void showRows();
    void showTimes();
    void showSearch();
    void showBars(Bars bars);
    void showNothing(const QString& why);
    std::optional<CheckId> runningCheck() const;
    void sample();
    void chooseBar(int bar);

    QButtonGroup* pages_;
    SentenceLine* caption_;
    QStackedWidget* stack_;
    QLabel* placeholder_;
    BarChart* bars_;
    CurveChart* curves_;
    std::size_t stepsInBar_ = 1;
    std::vector<CheckId> barChecks_;

    /// The search that was watched last.
    std::string watched_;
    std::vector<Progress> samples_;
    /// Results arrive in bursts and progress has no signal, so one timer paces the chart.
    QTimer pace_;
    bool timesChanged_ = false;
    Job counting_;
};

} // namespace accltl
