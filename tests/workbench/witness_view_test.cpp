#include "common/writing.h"
#include "harness/suite.h"
#include "report/witness_reader.h"
#include "views/witness/witness_commands.h"
#include "views/witness/witness_view.h"
#include "workbench/view_parts.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QFileInfo>
#include <QLineEdit>
#include <QSlider>
#include <QTabWidget>
#include <QTableView>
#include <QTextBrowser>

using namespace accltl;
using namespace accltl::test;

namespace {

QString reportOf(const WitnessView& view) {
    return partOf<QTextBrowser>(view).toPlainText();
}

QString truthRow(const QAbstractItemModel& truths, int row) {
    QString text = truths.headerData(row, Qt::Vertical).toString() + ' ';
    for (int column = 0; column < truths.columnCount(); ++column)
        text += truths.index(row, column).data().toString();
    return text;
}

} // namespace

class WitnessViewTest : public QObject {
    Q_OBJECT
private slots:
    void stepsThroughAWitness() {
        Workbench bench(caseText("paper/directory.accltl"));
        bench.select("smith_helps");
        auto& view = bench.show<WitnessView>(Tab::witness);
        QCOMPARE(view.graph()->diagram().edges.size(), 2U);
        ACCLTL_VERIFY_SAYS(reportOf(view), "This gives the new answer JonesAddress(");
        ACCLTL_VERIFY_SAYS(reportOf(view), "came from step 1, as Mobile#.street");
        ACCLTL_VERIFY_SAYS(reportOf(view), "automaton is in the accepting state");

        bench.action("previousStep").trigger();
        ACCLTL_VERIFY_SAYS(reportOf(view), "This is the access in question");
        ACCLTL_VERIFY_SAYS(reportOf(view), "name = \"Smith\" is known from the start");
        QVERIFY(view.graph()->highlights().lines.contains({NodeId(1), 0}));
        QCOMPARE(view.graph()->highlights().of(NodeId(2)), Emphasis::dimmed);

        QTest::keyClick(&bench.window(), Qt::Key_Left, Qt::AltModifier);
        ACCLTL_VERIFY_SAYS(reportOf(view), "Before the first step");
        QTest::keyClick(&partOf<QSlider>(view), Qt::Key_End);
        QCOMPARE(bench.session().step(), 2U);
        clickElement(*view.graph(), NodeId(1));
        QCOMPARE(partOf<QLabel>(view, "position").text(), "Step 1 of 2");
    }

    void hidesEarlierRows() {
        Workbench bench(caseText("paper/directory.accltl"));
        bench.select("figure_1");
        auto& view = bench.show<WitnessView>(Tab::witness);
        const auto firstLine = [&] { return view.graph()->diagram().nodes[NodeId(2)].label[0][0].text.text(); };
        QVERIFY(firstLine().starts_with("Mobile#"));
        bench.action("onlyNewRows").trigger();
        bench.settle();
        QVERIFY(!firstLine().starts_with("Mobile#"));
    }

    void tellsWhatHoldsWhen() {
        Workbench bench("relation R(a)  access m on R()  constraint late: !R_post  check c: sat X R_post");
        auto& view = bench.show<WitnessView>(Tab::witness);
        auto& table = partOf<QTableView>(view);
        const QAbstractItemModelTester tester(table.model());
        QCOMPARE(truthRow(*table.model(), 0), "X R_post ✓✗");
        QCOMPARE(truthRow(*table.model(), 1), "  R_post ✗✓");
        QCOMPARE(truthRow(*table.model(), 2), "late: !R_post ✓✗");
        partOf<QTabWidget>(view).setCurrentWidget(&table);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(0, 0)).center());
        QCOMPARE(bench.session().step(), 1U);
        bench.replace("sat X", "sat X X");
        QCOMPARE(truthRow(*table.model(), 0), "X X R_post ✓✗✗");
    }

    void findsOtherWitnessesAndComesRound() {
        Workbench bench("relation R(a)  access m on R()  access n on R(a)  check c: sat R_post & WX false");
        auto& view = bench.show<WitnessView>(Tab::witness);
        const Path first = *bench.session().subject()->witness;
        int others = -1;
        do {
            QVERIFY(++others < 10);
            bench.action("anotherWitness").trigger();
            bench.settle();
        } while (*bench.session().subject()->witness != first);
        QVERIFY(others > 0);
        ACCLTL_VERIFY_SAYS(wordsOf(view, "notice"), "the first one again");
    }

    void savesTheWitness() {
        Workbench bench(caseText("paper/directory.accltl"));
        bench.select("figure_1");
        auto& view = bench.show<WitnessView>(Tab::witness);
        partOf<WitnessCommands>(view).saveTo(bench.path("witness.json"));
        bench.settle();
        QFile file(bench.path("witness.json"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const Subject& subject = *bench.session().subject();
        QVERIFY(readWitness(file.readAll().toStdString(), *subject.specification->schema, "figure_1").path ==
                *subject.witness);
        partOf<WitnessCommands>(view).saveTo(bench.path("no such folder/witness.json"));
        bench.settle();
        ACCLTL_VERIFY_SAYS(wordsOf(view, "notice"), "Could not save");
    }

    void anAddedSuffixReplacesNoFileUnasked() {
        Workbench bench(caseText("paper/directory.accltl"));
        bench.select("figure_1");
        bench.show<WitnessView>(Tab::witness);
        const QByteArray theirs = "theirs";
        QCOMPARE(writeAtomically(bench.path("a.json"), theirs), "");
        for (const auto answer : {QMessageBox::No, QMessageBox::Yes}) {
            QString question;
            whenDialogShows([&](QWidget& dialog) {
                dialog.findChild<QLineEdit*>("fileNameEdit")->setText(bench.path("a"));
                answerNextQuestion(answer, &question);
                dynamic_cast<QDialog&>(dialog).accept();
                dialog.close();
            });
            bench.action("saveWitness").trigger();
            QVERIFY(eventually([&] { return question.contains("a.json"); }));
            bench.settle();
            QCOMPARE(QFileInfo(bench.path("a.json")).size() == theirs.size(), answer == QMessageBox::No);
        }
    }

    void saysWhyThereIsNothing() {
        Workbench bench(caseText("paper/directory.accltl"));
        auto& view = bench.show<WitnessView>(Tab::witness);
        bench.select("phone_answerable");
        ACCLTL_VERIFY_SAYS(view.graph()->placeholder(), "no one path is its witness");
        bench.select("until_grounded");
        ACCLTL_VERIFY_SAYS(view.graph()->placeholder(), "No path has this property");
        QVERIFY(!bench.action("saveWitness").isEnabled());
        QCOMPARE(bench.action("saveWitness").toolTip(), "There is no witness");
    }

    void showsTheTreeOfAPossibleCheck() {
        Workbench bench("relation R(a)  access m on R()  check c: possible EX R_post & EX !R_post");
        auto& view = bench.show<WitnessView>(Tab::witness);
        const Diagram& diagram = view.graph()->diagram();
        QCOMPARE(diagram.edges.size(), 3U);
        QCOMPARE(diagram.edges[EdgeId(1)].source, diagram.edges[EdgeId(2)].source);
        bench.action("lastStep").trigger();
        ACCLTL_VERIFY_SAYS(reportOf(view), "Step 3: m()");
    }

    void keepsTheUsersTextAsText() {
        Workbench bench(R"(relation R(a)  access m on R(a)  check c: sat IsBind_m("<b>&amp;  %1</b>"))");
        ACCLTL_VERIFY_SAYS(reportOf(bench.show<WitnessView>(Tab::witness)), R"(a = "<b>&amp;  %1</b>" is a guess)");
    }

    void showsAThousandSteps() {
        Workbench bench("relation R(a: int)  access m on R()  check c: sat F R_post");
        auto& view = bench.show<WitnessView>(Tab::witness);
        Path path;
        for (std::int64_t i = 0; i < 1000; ++i)
            path.push_back({MethodId(0), {}, {{{Schema::intType, i}}}});
        bench.session().showWitness(path);
        bench.settle();
        partOf<QSlider>(view).setValue(777);
        ACCLTL_VERIFY_SAYS(reportOf(view), "776");
        QVERIFY(eventually([&] { return view.graph()->isDrawn(); }));
        QVERIFY(view.graph()->surface()->rect().contains(view.graph()->placeOf(NodeId(777))));
    }
};

ACCLTL_SUITE(WitnessViewTest)
#include "witness_view_test.moc"
