#include "diagram/labels.h"
#include "diagram/steps_diagram.h"
#include "harness/suite.h"
#include "kit/specifications.h"

#include <QTest>

using namespace accltl;
using test::linesOf;

class StepsDiagramTest : public QObject {
    Q_OBJECT

    const Specification numbers_ = test::specificationOf("relation R(n: int) access all on R() known R(0)");

    static Step returning(const std::vector<std::int64_t>& numbers) {
        Step step;
        for (const std::int64_t number : numbers)
            step.response.push_back({{Schema::intType, number}});
        return step;
    }
    static QStringList after(const StepsDiagram& drawn, std::size_t step) {
        return linesOf(drawn.diagram.nodes[StepsDiagram::nodeAfter(step)].label);
    }

private slots:
    void marksOnlyNewRows() {
        const StepsDiagram drawn = pathDiagram(*numbers_.schema, {returning({0, 1}), returning({1})});
        QCOMPARE(linesOf(drawn.diagram.nodes[StepsDiagram::initialNode].label).back(), "R(0)");
        QCOMPARE(after(drawn, 0), QStringList({"R(0)", "+ R(1)"}));
        QCOMPARE(after(drawn, 1), QStringList({"R(0)", "R(1)", "no new rows"}));
        QCOMPARE(linesOf(drawn.diagram.edges[StepsDiagram::edgeOf(1)].label), QStringList{"2. all()"});
        QCOMPARE(drawn.newRows[0][0].first, drawn.newRows[0][0].end);
        QCOMPARE(drawn.newRows[0][1].first, 1U);
        QCOMPARE(drawn.newRows[0][1].end, 2U);
    }

    void canHideEarlierRows() {
        QCOMPARE(after(pathDiagram(*numbers_.schema, {returning({1})}, EarlierRows::hidden), 0),
                 QStringList({"earlier rows: 1", "+ R(1)"}));
    }

    void aBranchKnowsNothingOfItsSiblings() {
        const Tree tree{{{returning({1}), {}}, {returning({2}), 0}, {returning({2}), 0}, {returning({1}), {}}}};
        const StepsDiagram drawn = treeDiagram(*numbers_.schema, tree);
        QCOMPARE(after(drawn, 1), QStringList({"R(0)", "R(1)", "+ R(2)"}));
        QCOMPARE(after(drawn, 2), after(drawn, 1));
        QCOMPARE(after(drawn, 3), QStringList({"R(0)", "+ R(1)"}));
        QCOMPARE(drawn.diagram.edges[StepsDiagram::edgeOf(2)].source, StepsDiagram::nodeAfter(0));
        QCOMPARE(drawn.diagram.edges[StepsDiagram::edgeOf(3)].source, StepsDiagram::initialNode);
    }

    void countsTheRowsThatDoNotFit() {
        const Path path{returning({1, 2, 3, 4, 5, 6, 7, 8, 9, 10}), returning({11})};
        const StepsDiagram drawn = pathDiagram(*numbers_.schema, path);
        QCOMPARE(after(drawn, 0).back(), "… and 2 more");
        QCOMPARE(after(drawn, 1), QStringList({"earlier rows: 11", "+ R(11)"}));
    }

    void aWideBindingShowsWhatIsTrue() {
        std::string columns = "p0: bool";
        std::string inputs = "p0";
        for (int i = 1; i < 1601; ++i) {
            columns += ", p" + std::to_string(i) + ": bool";
            inputs += ", p" + std::to_string(i);
        }
        const Specification wide = test::specificationOf("relation R(" + columns + ") access m on R(" + inputs + ")");
        Step step{.binding = Row(1601, {Schema::boolType, false})};
        step.binding[1600].literal = true;
        QCOMPARE(linesOf(pathDiagram(*wide.schema, {step}).diagram.edges[EdgeId(0)].label),
                 QStringList{"1. m(p1600: true, …)"});
    }
};

ACCLTL_SUITE(StepsDiagramTest)
#include "steps_diagram_test.moc"
