#include "harness/suite.h"
#include "views/relevance/relevance_view.h"
#include "workbench/view_parts.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

using namespace accltl;
using namespace accltl::test;

namespace {

const QString shopText = R"(
    type Item, Code  relation Stock(item: Item, code: Code)  relation Price(code: Code, amount: int)
    access browse on Stock()  access quote on Price(code)
    query Stocked = Stock  query Priced = Price)";

/// One word for each row.
QString marksIn(const RelevanceView& view) {
    const QAbstractItemModel& cells = *partOf<QTableView>(view).model();
    QString marks;
    for (int row = 0; row < cells.rowCount(); ++row, marks += ' ')
        for (int column = 0; column < cells.columnCount(); ++column)
            marks += cells.index(row, column).data().toString();
    return marks.trimmed();
}

} // namespace

class RelevanceViewTest : public QObject {
    Q_OBJECT
private slots:
    void opensTheWitnessOrTheReasonOfACell() {
        Workbench bench(shopText);
        auto& view = bench.show<RelevanceView>(Tab::relevance);
        QCOMPARE(marksIn(view), "✓✓ –✓");
        auto& table = partOf<QTableView>(view);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(1, 0)).center());
        bench.settle();
        ACCLTL_VERIFY_SAYS(wordsOf(view, "cellDetail"), "quote is not relevant to Stocked");
        QTest::keyClick(&table, Qt::Key_Up);
        QTest::keyClick(&table, Qt::Key_Right);
        bench.settle();
        ACCLTL_VERIFY_SAYS(wordsOf(view, "cellDetail"), "browse() → quote(\"Code1\")");
        partOf<QPushButton>(view, "openCell").click();
        QVERIFY(bench.window().panes().views.at(Tab::witness)->isVisible());
        QCOMPARE(bench.session().subject()->witness->size(), 2U);
    }

    void marksWhatTheLastEditChangedAndFilters() {
        Workbench bench(shopText);
        auto& view = bench.show<RelevanceView>(Tab::relevance);
        auto& filter = dynamic_cast<MapFilter&>(*partOf<QTableView>(view).model());
        const QAbstractItemModelTester filterTester(&filter);
        const QAbstractItemModelTester mapTester(filter.sourceModel());
        QCOMPARE(view.map().tally().changed, 0);
        bench.replace("Price(code)", "Price()");
        QCOMPARE(marksIn(view), "✓– –✓");
        bench.replace("query Stocked", "/* no change */ query Stocked");
        QVERIFY(view.map().cell(0, 1).changed());
        QCOMPARE(partOf<QLabel>(view, "mapProgress").text(), "2 of 4 relevant · 1 changed");

        partOf<QComboBox>(view, "cellFilter").setCurrentText("Changed");
        QCOMPARE(marksIn(view), "–");
        partOf<QComboBox>(view, "cellFilter").setCurrentText("All");
        QTest::keyClicks(&partOf<QLineEdit>(view, "methodFilter"), "QUO");
        QCOMPARE(marksIn(view), "–✓");
        QTest::keyClicks(&partOf<QLineEdit>(view, "queryFilter"), "none");
        ACCLTL_VERIFY_SAYS(wordsOf(view, "placeholder"), "No cell passes the filter");
    }

    void warnsWhenTheConstraintsLeaveNoPath() {
        Workbench bench(shopText + "  constraint never: F Stock_post & G !Stock_post");
        auto& view = bench.show<RelevanceView>(Tab::relevance);
        QCOMPARE(marksIn(view), "–– ––");
        bench.replace("query Stocked", "/* no change */ query Stocked");
        QVERIFY(partOf<QLabel>(view, "mapWarning").isVisible());
        ACCLTL_VERIFY_SAYS(wordsOf(view, "mapWarning"), "The constraints leave no path at all");
        bench.replace("F Stock_post & G !Stock_post", "G !Stock_post & G !Price_post");
        QCOMPARE(marksIn(view), "–– ––");
        QVERIFY(!partOf<QLabel>(view, "mapWarning").isVisible());
    }

    void runsOnlyWhileVisibleAndStops() {
        Workbench bench;
        auto& view = bench.show<RelevanceView>(Tab::relevance);
        ACCLTL_VERIFY_SAYS(wordsOf(view, "placeholder"), "Declare at least one access and one query");
        bench.editor().replaceText(counterText(40).replace("check fills_up: sat", "query Q = Bits  constraint full:"));
        const auto progress = [&] { return partOf<QLabel>(view, "mapProgress").text(); };
        QVERIFY(eventually([&] { return progress() == "0 of 1 decided…"; }));
        bench.session().showTab(Tab::witness);
        bench.settle();
        bench.session().showTab(Tab::relevance);
        QVERIFY(bench.session().workers().busy());
        bench.action("stop").trigger();
        bench.settle();
        QCOMPARE(progress(), "Stopped at 0 of 1");
        QCOMPARE(partOf<QPushButton>(view, "runMap").text(), "Run again");
    }

    void staysReadableAtAHundredByAHundred() {
        QString text;
        for (int i = 0; i < 100; ++i)
            text += QString("relation R%1(a)  access method_%1 on R%1()  query Query_%1 = R%1\n").arg(i);
        Workbench bench(text);
        auto& view = bench.show<RelevanceView>(Tab::relevance);
        QCOMPARE(view.map().tally().relevant, 100);
        auto& table = partOf<QTableView>(view);
        QVERIFY(table.columnAt(table.viewport()->width() - 1) >= 20);
        QVERIFY(table.horizontalHeader()->height() > table.fontMetrics().horizontalAdvance("Query_99"));
    }
};

ACCLTL_SUITE(RelevanceViewTest)
#include "relevance_view_test.moc"
