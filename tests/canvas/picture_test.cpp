#include "canvas/painting.h"
#include "canvas/samples.h"
#include "harness/suite.h"

#include <QTest>

using namespace accltl;

class PictureTest : public QObject {
    Q_OBJECT
private slots:
    void nothingOverlapsOrIsClipped_data() {
        QTest::addColumn<Diagram>("diagram");
        for (unsigned seed = 0; seed < 12; ++seed)
            QTest::addRow("tangle %u", seed) << test::tangle(seed);
        QTest::addRow("short path") << test::chainOf(3);
        QTest::addRow("folded path") << test::chainOf(200);
    }

    void nothingOverlapsOrIsClipped() {
        QFETCH(Diagram, diagram);
        const Drawing drawing = test::drawingOf(diagram);
        QVERIFY2(drawing.picture && !drawing.picture->hurried, qPrintable(drawing.error));
        const Figure& figure = drawing.picture->figure;
        std::vector<QRectF> boxes;
        for (const NodeId id : figure.nodes.ids()) {
            boxes.push_back(toQt(figure.nodes[id].box));
            QVERIFY(boxes.back().contains(toQt(figure.nodes[id].text.box)));
            if (const auto cluster = diagram.nodes[id].cluster)
                QVERIFY(toQt(figure.clusters[cluster->index].box).contains(boxes.back()));
        }
        for (const EdgeId id : figure.edges.ids()) {
            const Figure::Edge& edge = figure.edges[id];
            boxes.push_back(toQt(edge.text.box));
            QVERIFY(toQt(figure.nodes[diagram.edges[id].target].box.padded(3, 3)).contains(toQt(edge.arrow.tip)));
            for (const Point point : pointsAlong(edge.arrow))
                QVERIFY(rectOf(figure).contains(toQt(point)));
        }
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            QVERIFY(rectOf(figure).contains(boxes[i]));
            for (std::size_t j = 0; j < i; ++j)
                QVERIFY(!boxes[i].intersects(boxes[j]));
        }
    }

    void aLongPathFoldsIntoAPage() {
        const Point extent = test::drawingOf(test::chainOf(1000)).picture->figure.extent;
        QVERIFY(extent.x < 2 * extent.y && extent.y < 2 * extent.x);
    }

    void theSameBoxesNeedNoNewLayout() {
        const Drawing first = test::drawingOf(test::chainOf(2));
        const LayoutHelper missing(std::chrono::seconds(1), "/no/such/program");
        const auto redrawn = [&](std::int64_t steps) {
            return drawPicture(std::make_shared<Diagram>(test::chainOf(steps)), {}, missing, false,
                               first.picture.get());
        };
        QCOMPARE(redrawn(2).picture->figure.extent, first.picture->figure.extent);
        QVERIFY(redrawn(3).error.contains("/no/such/program could not be started"));
    }
};

ACCLTL_SUITE(PictureTest)
#include "picture_test.moc"
