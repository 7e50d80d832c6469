#include "canvas/graph_view.h"
#include "canvas/layout_helper.h"
#include "harness/suite.h"
#include "workbench/fixture.h"

#include <QLineEdit>
#include <QSignalSpy>
#include <QTextBrowser>
#include <QTreeWidget>

using namespace accltl;

class PictureViewsTest : public QObject {
    Q_OBJECT

    static constexpr const char* forms = "type Name, Street\n"
                                         "relation Phone(name: Name, street: Street)\n"
                                         "relation Home(street: Street, owner)\n"
                                         "access byName on Phone(name)\n"
                                         "access byStreet on Home(street)\n"
                                         "known Name \"<b>Smith\"\n"
                                         "query Owners(o) = Home(_, o)\n"
                                         "check reach: sat F Home_post grounded\n"
                                         "check shortcut: sat F Home_post & G !Phone_post grounded\n"
                                         "check whole: answerable Owners\n";

    static bool drawn(ViewTab& view) {
        return test::eventually([&] { return view.graph()->isDrawn(); });
    }
    static QString detailsOf(const ViewTab& view) { return view.findChild<QTextBrowser*>()->toPlainText(); }
    static void click(ViewTab& view, const Element& element) {
        view.graph()->reveal(element);
        QTest::mouseClick(view.graph()->surface(), Qt::LeftButton, {}, view.graph()->placeOf(element).center());
    }

private slots:
    void theAutomatonFollowsTheRun() {
        test::Workbench bench(forms);
        bench.select("reach");
        auto& view = bench.show<ViewTab>(Tab::automaton);
        QVERIFY(drawn(view));
        const Diagram& diagram = view.graph()->diagram();
        for (const NodeId state : diagram.nodes.ids())
            QCOMPARE(view.graph()->highlights().of(state) == Emphasis::lit, diagram.nodes[state].accepting);
        QVERIFY(detailsOf(view).contains("Step 2 takes"));
        bench.session().setStep(0);
        QCOMPARE(view.graph()->highlights().of(NodeId(0)), Emphasis::lit);

        click(view, NodeId(0));
        QVERIFY2(detailsOf(view).contains("F Home_post"), qPrintable(detailsOf(view)));
        click(view, EdgeId(0));
        QVERIFY(detailsOf(view).contains(", when"));
    }

    void aViewWithNothingToShowSaysWhy() {
        test::Workbench bench(forms);
        bench.select("whole");
        for (const Tab tab : {Tab::automaton, Tab::stages})
            QVERIFY(bench.show<ViewTab>(tab).graph()->placeholder().contains("no automaton and no stages"));
        bench.setText("// nothing");
        QVERIFY(bench.show<ViewTab>(Tab::schema).graph()->placeholder().contains("Declare a relation"));
    }

    void aStageOpensOnItsRulesOrOnWhatBlockedIt() {
        test::Workbench bench(forms);
        bench.select("reach");
        auto& view = bench.show<ViewTab>(Tab::stages);
        QVERIFY(drawn(view));
        click(view, NodeId(0));
        for (const char* part : {"Stage 1", "Crossing step", "Datalog rules"})
            QVERIFY2(detailsOf(view).contains(part), qPrintable(detailsOf(view)));
        bench.select("shortcut");
        QVERIFY(drawn(view));
        QVERIFY2(detailsOf(view).contains("Blocked: "), qPrintable(detailsOf(view)));
    }

    void theSchemaShowsWhatAnEditPutsOutOfReach() {
        test::Workbench bench(forms);
        auto& view = bench.show<ViewTab>(Tab::schema);
        QVERIFY(drawn(view));
        click(view, NodeId(2));
        QVERIFY2(detailsOf(view).contains("\"<b>Smith\""), qPrintable(detailsOf(view)));
        click(view, NodeId(1));
        bench.replace("known Name", "known string");
        QVERIFY(drawn(view));
        QCOMPARE(view.graph()->selection(), Element(NodeId(1)));
        QCOMPARE(view.graph()->diagram().nodes[NodeId(1)].role, Diagram::Role::blocked);
        const auto* list = view.findChild<QTreeWidget*>();
        QCOMPARE(list->topLevelItem(0)->text(0), "Out of reach (2)");
        QTest::keyClicks(view.findChild<QLineEdit*>(), "phone");
        QCOMPARE(list->topLevelItem(0)->text(0), "Out of reach (1)");
    }

    void aDeadHelperCostsOnePicture() {
        test::Workbench bench(forms);
        bench.select("reach");
        auto& view = bench.show<ViewTab>(Tab::automaton);
        QVERIFY(drawn(view));
        view.graph()->setLayoutHelper(LayoutHelper(std::chrono::minutes(1), "false"));
        bench.select("shortcut");
        QVERIFY(test::eventually([&] { return view.graph()->placeholder().contains("ended before"); }));
        QCOMPARE(bench.status("shortcut").result->verdict, Verdict::no);
        view.graph()->setLayoutHelper(LayoutHelper());
        bench.select("reach");
        QVERIFY(drawn(view));
    }

    void eachViewExportsInEachFormat() {
        test::Workbench bench(forms);
        bench.select("reach");
        for (const Tab tab : {Tab::automaton, Tab::stages, Tab::schema}) {
            auto& view = bench.show<ViewTab>(tab);
            QVERIFY(drawn(view));
            for (const char* suffix : {".svg", ".pdf", ".png", ".dot", ".tex"}) {
                const QSignalSpy exported(view.graph(), &GraphView::exported);
                view.graph()->exportTo(bench.path(view.title() + suffix));
                QVERIFY(test::eventually([&] { return !exported.empty(); }));
                QVERIFY(QFile(bench.path(view.title() + suffix)).size() > 200);
            }
        }
    }
};

ACCLTL_SUITE(PictureViewsTest)
#include "picture_views_test.moc"
