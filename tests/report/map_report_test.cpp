#include "harness/suite.h"
#include "kit/specifications.h"
#include "report/map_report.h"

#include <QTest>

using namespace accltl;

class MapReportTest : public QObject {
    Q_OBJECT
private slots:
    void namesStayTextInASpreadsheet() {
        Specification file = test::specificationOf("relation R(a)  access m on R()  query Q = R(_)");
        file.queries[QueryId(0)].name = "=SUM(1,\"2\")";
        QCOMPARE(mapCsv(file, std::vector<MapCell>{{.verdict = Verdict::yes}}),
                 "method,\"'=SUM(1,\"\"2\"\")\"\nm,yes\n");
    }
};

ACCLTL_SUITE(MapReportTest)
#include "map_report_test.moc"
