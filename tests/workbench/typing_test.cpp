#include "canvas/graph_view.h"
#include "harness/suite.h"
#include "workbench/fixture.h"

#include <QAction>

using namespace accltl;
using namespace accltl::test;

class TypingTest : public QObject {
    Q_OBJECT
private slots:
    void theVerdictAndTheGraphFollowTheKeys() {
        Workbench bench("relation Home(name)\naccess find on Home(name)\n");
        const GraphView& graph = *bench.show<ViewTab>(Tab::witness).graph();
        bench.type("check c: sat Home_post");
        bench.settle();
        QCOMPARE(bench.status("c").result->verdict, Verdict::yes);
        QVERIFY(eventually([&] { return graph.isDrawn() && graph.diagram().edges.size() == 1; }));
        QVERIFY(bench.action("export").isEnabled());

        bench.type(" & X true");
        QVERIFY(eventually([&] { return graph.isDrawn() && graph.diagram().edges.size() == 2; }));

        bench.type(" & false");
        bench.settle();
        QCOMPARE(bench.status("c").result->verdict, Verdict::no);
        QVERIFY(eventually([&] { return !graph.isDrawn() && !graph.placeholder().isEmpty(); }));
    }
};

ACCLTL_SUITE(TypingTest)
#include "typing_test.moc"
