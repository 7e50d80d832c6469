#include "harness/suite.h"
#include "language/printer.h"
#include "views/explore/explore_view.h"
#include "workbench/view_parts.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

using namespace accltl;
using namespace accltl::test;

namespace {

struct Exploring {
    Exploring(const QString& text, const QString& check) : bench(text) { bench.select(check); }

    void press(const QString& button) {
        QTest::mouseClick(&partOf<QAbstractButton>(view, button), Qt::LeftButton);
        bench.settle();
    }
    void choose(const QString& box, const QString& start) {
        auto& choices = partOf<QComboBox>(view, box);
        QVERIFY(choices.findText(start, Qt::MatchStartsWith) >= 0);
        choices.setCurrentIndex(choices.findText(start, Qt::MatchStartsWith));
        bench.settle();
    }
    void type(QLineEdit& field, const QString& text) {
        field.selectAll();
        QTest::keyClicks(&field, text);
        bench.settle();
    }
    void typeInto(const QString& tableName, int column, const QString& text) {
        auto& table = partOf<QTableView>(view, tableName);
        const QModelIndex cell = table.model()->index(0, column);
        if (table.indexWidget(cell) == nullptr)
            table.edit(cell);
        type(partOf<QLineEdit>(*table.indexWidget(cell)), text);
    }
    QString lastStep() {
        const Schema& schema = *bench.session().snapshot()->specification().schema;
        return QString::fromStdString(print(schema, view.tree().nodes.at(view.spot().value()).step));
    }

    Workbench bench;
    ExploreView& view = bench.show<ExploreView>(Tab::explore);
};

} // namespace

class ExploreViewTest : public QObject {
    Q_OBJECT

    const QString directory = caseText("paper/directory.accltl");

private slots:
    void rebuildsFigure1() {
        Exploring user(directory, "figure_1");
        const QAbstractItemModelTester inputs(partOf<QTableView>(user.view, "inputs").model());
        const QAbstractItemModelTester response(partOf<QTableView>(user.view, "response").model());
        user.press("addStep");
        QCOMPARE(user.lastStep(), R"(AcM1("Smith") -> {("Smith", "OX13QD", "Parks Rd", 5551212)})");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "outlook"), "figure_1 can still be met from here");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "origins"), "street: returned by step 1");
        user.press("addStep");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "outlook"), "The path to here meets figure_1");

        clickElement(*user.view.graph(), NodeId(0));
        user.bench.settle();
        user.choose("responses", "No rows");
        user.press("addStep");
        QCOMPARE(user.view.graph()->diagram().edges[EdgeId(2)].source, NodeId(0));
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "outlook"), "No path from here meets figure_1");

        user.press("removeStep");
        QCOMPARE(user.view.tree().nodes.size(), 2U);
        user.press("undoChange");
        QCOMPARE(user.lastStep(), R"(AcM1("Smith") -> {})");
    }

    void explainsForbiddenMoves() {
        Exploring user(directory + "constraint one_phone: key Mobile#(name)", "smith_helps");
        user.press("addRow");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "judgement"), "Forbidden by one_phone");
        user.press("removeRow");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "judgement"), "No restriction forbids");
        user.typeInto("inputs", 0, "<i>Nobody");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "judgement"), "Forbidden by grounded");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "judgement"), "\"<i>Nobody\"");
        user.press("addStep");
        QCOMPARE(user.view.graph()->diagram().edges[EdgeId(0)].role, Diagram::Role::blocked);
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "outlook"), "Step 1 is forbidden by grounded");
    }

    void takesATypedResponse() {
        Exploring user(directory, "smith_helps");
        user.typeInto("response", 2, "12x");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "judgement"), "“12x” is not a whole number");
        QVERIFY(!partOf<QPushButton>(user.view, "addStep").isEnabled());
        user.typeInto("response", 2, "12");
        user.typeInto("inputs", 0, "\"Jones\"");
        user.press("addStep");
        QCOMPARE(user.lastStep(), R"(AcM1("Jones") -> {("Jones", "Postcode1", "Street1", 12)})");
    }

    void keepsTheChosenResponse() {
        Exploring user(directory, "smith_helps");
        user.choose("responses", "No rows");
        user.bench.replace("check smith_helps", "/* no change */ check smith_helps");
        user.typeInto("inputs", 0, "Jones");
        user.press("addStep");
        QCOMPARE(user.lastStep(), R"(AcM1("Jones") -> {})");
    }

    void offersNoResponseOfAnotherMethod() {
        Exploring user("relation R(a)  relation S(a, b, c)  access m on R()  access n on S()  check c: sat true", "c");
        QVERIFY(partOf<QComboBox>(user.view, "responses").count() > 0);
        partOf<QComboBox>(user.view, "methods").setCurrentIndex(1);
        QCOMPARE(partOf<QComboBox>(user.view, "responses").count(), 0);
    }

    void startsFromAWitnessAndCompletesThePath() {
        Exploring user(directory, "smith_helps");
        user.bench.session().showTab(Tab::witness);
        user.bench.settle();
        user.bench.session().setStep(1);
        user.bench.action("exploreFromHere").trigger();
        user.bench.settle();
        QVERIFY(user.view.isVisible());
        QCOMPARE(user.view.tree().nodes.size(), 1U);
        user.press("completePath");
        ACCLTL_VERIFY_SAYS(user.lastStep(), "\"Jones\"");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "outlook"), "The path to here meets smith_helps");
    }

    void evaluatesSentences() {
        Exploring user(directory, "figure_1");
        user.type(partOf<QLineEdit>(user.view, "probe"), "Mobile#_post(name: \"Smith\")");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "probeValue"), "False here");
        user.press("addStep");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "probeValue"), "True here");
        user.type(partOf<QLineEdit>(user.view, "probe"), "true & Adress_post");
        ACCLTL_VERIFY_SAYS(wordsOf(user.view, "probeValue"), "Column 8");
    }

    void keepsTheTreeAcrossEdits() {
        Exploring user("relation R(a)  access m on R()  access n on R(a)  check c: sat F R_post", "c");
        user.press("addStep");
        user.choose("methods", "n on R");
        user.press("addStep");
        const QString last = user.lastStep();
        user.bench.replace("relation R", "type T  relation S(t: T)  access s on S()  relation R");
        QCOMPARE(user.lastStep(), last);
        user.bench.replace("access n", "access renamed");
        QCOMPARE(user.view.tree().nodes.size(), 1U);
        user.bench.replace("access renamed", "access n");
        QCOMPARE(user.lastStep(), last);
        user.bench.editor().document()->setModified(false);
        user.bench.window().files().startNew("relation R(a)  access m on R()");
        user.bench.settle();
        QVERIFY(user.view.tree().nodes.empty());
    }

    void stopsLookingAhead() {
        Workbench bench;
        auto& view = bench.show<ExploreView>(Tab::explore);
        ACCLTL_VERIFY_SAYS(wordsOf(view, "judgement"), "declares no access");
        bench.editor().replaceText(counterText(40));
        QVERIFY(eventually([&] { return wordsOf(view, "judgement").contains("No restriction"); }));
        QVERIFY(eventually([&] {
            bench.action("stop").trigger();
            return !bench.session().workers().busy();
        }));
        ACCLTL_VERIFY_SAYS(wordsOf(view, "outlook"), "?");
        QCOMPARE(partOf<QPushButton>(view, "completePath").text(), "Try again");
    }
};

ACCLTL_SUITE(ExploreViewTest)
#include "explore_view_test.moc"
