#include "harness/suite.h"
#include "views/statistics/bar_chart.h"
#include "views/statistics/curve_chart.h"
#include "views/statistics/statistics_view.h"
#include "workbench/view_parts.h"

#include <QAction>
#include <QBarCategoryAxis>
#include <QRadioButton>

#include <numeric>

using namespace accltl;
using namespace accltl::test;

class StatisticsViewTest : public QObject {
    Q_OBJECT
private slots:
    void countsRowsByStepAndRelation() {
        Workbench bench(caseText("paper/directory.accltl"));
        bench.select("figure_1");
        auto& view = bench.show<StatisticsView>(Tab::statistics);
        auto& chart = partOf<BarChart>(view);
        QCOMPARE(chart.bars().layers.size(), 2U);
        QCOMPARE(chart.bars().layers[1].name, "Address");
        QCOMPARE(chart.bars().layers[1].values, (std::vector<double>{0, 2}));
        QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, chart.placeOf(0));
        QCOMPARE(bench.session().step(), 1U);
        QTest::keyClick(&chart, Qt::Key_Right);
        QCOMPARE(bench.session().step(), 2U);
        bench.select("until_grounded");
        ACCLTL_VERIFY_SAYS(wordsOf(view, "placeholder"), "No path has this property");
    }

    void gathersTheStepsOfALongWitness() {
        Workbench bench("relation R(a: int)  access m on R()  check c: sat F R_post");
        auto& chart = partOf<BarChart>(bench.show<StatisticsView>(Tab::statistics));
        Path path;
        for (std::int64_t i = 0; i < 1000; ++i)
            path.push_back({MethodId(0), {}, {{{Schema::intType, i / 2}}}});
        bench.session().showWitness(path);
        bench.settle();
        const std::vector<double>& rows = chart.bars().layers.front().values;
        QCOMPARE(std::accumulate(rows.begin(), rows.end(), 0.0), 500.0);
        QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, chart.placeOf(3));
        QCOMPARE(QString::number(bench.session().step()), chart.bars().names[3]);

        // There is room for only every other name.
        chart.setFixedWidth(int(chart.width() - chart.chart()->plotArea().width()) +
                            15 * chart.fontMetrics().horizontalAdvance("951  "));
        auto& names = dynamic_cast<QBarCategoryAxis&>(*chart.chart()->axes(Qt::Horizontal).front());
        QVERIFY(eventually([&] { return names.categories().join(' ').simplified().startsWith("1 101 201"); }));
        QCOMPARE(names.count(), 20);
    }

    void selectsTheCheckOfABar() {
        Workbench bench("relation R(a)  access m on R()  check first: sat F R_post  check second: valid R_post");
        auto& view = bench.show<StatisticsView>(Tab::statistics);
        partOf<QRadioButton>(view, "timeByPhase").click();
        auto& chart = partOf<BarChart>(view);
        QCOMPARE(chart.bars().names, (QStringList{"first", "second"}));
        QCoreApplication::processEvents();
        QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, chart.placeOf(1));
        QCOMPARE(bench.session().selected(), bench.idOf("second"));
    }

    void followsASearchAsItRuns() {
        Workbench bench;
        auto& view = bench.show<StatisticsView>(Tab::statistics);
        partOf<QRadioButton>(view, "searchProgress").click();
        ACCLTL_VERIFY_SAYS(wordsOf(view, "placeholder"), "No search is running");
        bench.editor().replaceText(counterText(40));
        QVERIFY(eventually([&] { return wordsOf(view, "caption") == "The search for fills_up is running."; }));
        bench.action("stop").trigger();
        QVERIFY(eventually([&] { return wordsOf(view, "caption") == "The search for fills_up has ended."; }));
        QVERIFY(partOf<CurveChart>(view).isVisible());
    }
};

ACCLTL_SUITE(StatisticsViewTest)
#include "statistics_view_test.moc"
