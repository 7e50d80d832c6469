#include "cli/program.h"
#include "harness/suite.h"

#include <QJsonArray>
#include <QTest>

using accltl::test::runAccltl;

class DesignTest : public QObject {
    Q_OBJECT

    const QByteArray payroll = "type Id  relation Staff(id: Id)  relation Pay(id: Id, amount: int)  relation Log(n)\n"
                               "access staff on Staff()  access pay on Pay(id)  access log on Log()\n"
                               "query Größe(i) = Staff(i)  query AllPay(a) = Pay(_, a)\n";

private slots:
    void aSmallMapIsAGrid() {
        const auto run = runAccltl({"map", "-"}, payroll);
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.output, "       Größe  AllPay\n"
                             "staff  yes    yes\n"
                             "pay    -      yes\n"
                             "log    -      -\n\n"
                             "No query needs log: nothing that it returns can lead to an answer.\n");
    }

    void aWideMapIsAList() {
        const auto run = runAccltl({"map", "-"}, payroll + "query " + QByteArray(90, 'Q') + " = Log(_)");
        QVERIFY(run.output.contains("AllPay (relevant methods: 2 of 3)\n"
                                    "  On its relations: pay\n"
                                    "  Leading to those: staff\n"));
    }

    void aMapForPrograms() {
        QCOMPARE(runAccltl({"map", "-", "--csv", "--jobs", "3"}, payroll).output,
                 "method,Größe,AllPay\nstaff,yes,yes\npay,no,yes\nlog,no,no\n");
        const QJsonArray cells = runAccltl({"map", "-", "--json"}, payroll).json()["cells"].toArray();
        QCOMPARE(cells.size(), 6);
        QCOMPARE(cells[2]["method"], "pay");
        QCOMPARE(cells[2]["query"], "Größe");
        QCOMPARE(cells[2]["verdict"], "no");
    }

    void theExitCodesOfAMap() {
        QCOMPARE(runAccltl({"map", "-", "--timeout", "1e-9"}, payroll).exitCode, 3);
        QCOMPARE(runAccltl({"map", "-", "--json", "--csv"}, payroll).exitCode, 2);
        const auto broken = runAccltl({"map", "-", "--json"}, payroll + "query Q = Nowhere(_)");
        QCOMPARE(broken.exitCode, 2);
        QCOMPARE(broken.json()["diagnostics"].toArray().size(), 1);
        QVERIFY(runAccltl({"map", "-"}, "relation R(a)").output.startsWith("The map is empty"));
    }

    void aMapWarnsOfConstraintsThatLeaveNoPath() {
        const QByteArray blocked = payroll + "constraint never: false";
        const auto run = runAccltl({"map", "-"}, blocked);
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(run.errors.startsWith("<stdin>:4:1: warning: The constraints leave no path at all"),
                 qUtf8Printable(run.errors));
        QCOMPARE(runAccltl({"map", "-", "--json"}, blocked).json().value("diagnostics")[0]["line"], 4);
        // Here too every cell is a no, but there are paths.
        const auto idle = runAccltl({"map", "-", "--csv"}, payroll + "constraint logs: G IsBind_log");
        QVERIFY(idle.output.contains("staff,no,no") && !idle.output.contains("yes"));
        QCOMPARE(idle.errors, "");
    }

    void aPlan() {
        const auto run = runAccltl({"plan", "-", "--query", "AllPay"}, payroll);
        QCOMPARE(run.exitCode, 0);
        QVERIFY(run.output.contains("answer(A) :- seen(\"Pay\",_,A).\n"));
        const auto misspelt = runAccltl({"plan", "-", "--query", "AllPai"}, payroll);
        QCOMPARE(misspelt.exitCode, 2);
        QVERIFY(misspelt.errors.contains("AllPay"));
    }

    void anUnanswerableQueryComesWithSuggestions() {
        QVERIFY(runAccltl({"check", "-"}, payroll + "check c: answerable AllPay")
                    .output.contains("Add a method all_Pay that lists all of Pay.\n        access all_Pay on Pay()\n"));
    }
};

ACCLTL_SUITE(DesignTest)
#include "design_test.moc"
