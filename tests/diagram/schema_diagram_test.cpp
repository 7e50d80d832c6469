#include "diagram/labels.h"
#include "diagram/schema_diagram.h"
#include "harness/suite.h"
#include "kit/specifications.h"

#include <QTest>

using namespace accltl;
using test::linesOf;

class SchemaDiagramTest : public QObject {
    Q_OBJECT

    static Diagram drawn(const Specification& specification) {
        return schemaDiagram(specification, idleMethods(specification));
    }
    static Specification formsSharingOneType(std::size_t count) {
        QString text = "type Id known Id \"1\"";
        for (std::size_t i = 0; i < count; ++i)
            text += QString(" relation R%1(a: Id, b: Id) access m%1 on R%1(a)").arg(i);
        return test::specificationOf(text.toStdString());
    }

private slots:
    void showsInputsAndWhoFeedsWhom() {
        const Diagram diagram = drawn(test::caseFile("paper/directory.accltl"));
        QCOMPARE(linesOf(diagram.nodes[NodeId(1)].label),
                 QStringList({"AcM2", "Address(_street_, _postcode_, name, houseno)"}));
        QCOMPARE(test::arrowsOf(diagram), QStringList({"AcM1 -> AcM2", "AcM2 -> Name", "Name -> AcM1"}));
    }

    void saysWhatIsOutOfReachOrOfNoUse() {
        const Diagram diagram =
            drawn(test::specificationOf("type Secret relation A(x) relation B(s: Secret) relation C(x) relation D(x)"
                                        " access a on A() access b on B(s) access c on C() query Q = A"));
        QStringList marked;
        for (const Diagram::Node& node : diagram.nodes)
            if (node.role != Diagram::Role::plain)
                marked << linesOf(node.label).front() + ": " + linesOf(node.label).back();
        QCOMPARE(marked, QStringList({"b: no grounded path can use it", "c: no query needs it", "Secret: never learnt",
                                      "D(x): no method reveals it"}));
    }

    void aSharedTypeTakesFewEdges() { QCOMPARE(drawn(formsSharingOneType(114)).edges.size(), 114U + 4); }

    void marksWhereItWasCut() {
        const Diagram diagram = drawn(formsSharingOneType(mostDrawnMethods + 7));
        QCOMPARE(linesOf(diagram.nodes[NodeId(diagram.nodes.size() - 1)].label), QStringList{"… and 7 more"});
    }
};

ACCLTL_SUITE(SchemaDiagramTest)
#include "schema_diagram_test.moc"
