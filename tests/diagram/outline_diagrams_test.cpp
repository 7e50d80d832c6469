#include "diagram/automaton_diagram.h"
#include "diagram/labels.h"
#include "diagram/stages_diagram.h"
#include "harness/suite.h"

#include <QTest>

using namespace accltl;
using test::linesOf;

class OutlineDiagramsTest : public QObject {
    Q_OBJECT
private slots:
    void mergesParallelEdges() {
        Schema schema;
        const MethodId find = schema.methods.add({"find"});
        const AutomatonOutline outline{{{"a"}, {.name = "b", .component = 1}},
                                       {{0, 1, {find}, {"R_post"}}, {1, 1}, {0, 1, {}, {"!S_pre"}}}};
        const AutomatonDiagram drawn = automatonDiagram(schema, outline);
        QCOMPARE(test::arrowsOf(drawn.diagram), QStringList({"a -> b", "b -> b"}));
        QCOMPARE(drawn.drawnAs[2], drawn.drawnAs[0]);
        QCOMPARE(linesOf(drawn.diagram.edges[drawn.drawnAs[0]].label),
                 QStringList({"IsBind_find", "& R_post", "| !S_pre"}));
        QCOMPARE(guardOf(schema, outline.edges[0]), "IsBind_find & R_post");
    }

    void framesComponentsWithACycleAndMarksTheCut() {
        const AutomatonOutline outline{{{"a"}, {"b"}, {.name = "c", .component = 1, .cut = true}},
                                       {{0, 1}, {1, 0}, {1, 2}}};
        const Diagram diagram = automatonDiagram({}, outline).diagram;
        QVERIFY(diagram.nodes[NodeId(0)].cluster && !diagram.nodes[NodeId(2)].cluster);
        QCOMPARE(diagram.nodes[NodeId(1)].cluster, diagram.nodes[NodeId(0)].cluster);
        QCOMPARE(linesOf(diagram.nodes[NodeId(2)].label), QStringList{"c …"});
    }

    void aWitnessEndsAccepted() {
        const StagesOutline outline{{{.endStep = 3}, {.parent = 0, .firstStep = 3, .endStep = 4}}};
        QCOMPARE(test::arrowsOf(stagesDiagram(outline)),
                 QStringList({"Stage 1, steps 1 to 3 -> Stage 2, step 4", "Stage 2, step 4 -> accepted"}));
    }

    void aStageDoesNotCountWhatItsOutlineLeftOut() {
        const Diagram diagram = stagesDiagram({{{.rules = {"a", "b", "…"}, .patterns = {"c"}}}});
        QCOMPARE(linesOf(diagram.nodes[NodeId(0)].label).back(), "loop edges: 0, rules: >2, forbidden: 1");
    }

    void aBlockedStageSaysWhy() {
        const Diagram diagram = stagesDiagram({{{.blocked = Message::verbatim("no street")}}});
        QCOMPARE(diagram.nodes.size(), 1U);
        QCOMPARE(linesOf(diagram.nodes[NodeId(0)].label).back(), "Blocked: no street");
    }
};

ACCLTL_SUITE(OutlineDiagramsTest)
#include "outline_diagrams_test.moc"
