#include "harness/suite.h"
#include "workbench/checks/check_details.h"
#include "workbench/checks/checks_list.h"
#include "workbench/checks/checks_summary.h"
#include "workbench/fixture.h"
#include "workbench/problems.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QStatusBar>

using namespace accltl;
using namespace accltl::test;

class ChecksTest : public QObject {
    Q_OBJECT
    using State = CheckStatus::State;

    static QString schema() {
        return "type Name, Street\n"
               "relation Home(name: Name, street: Street)\n"
               "relation Shop(street: Street)\n"
               "access find on Home(name)\n"
               "access visit on Shop(street)\n"
               "query Shops(s) = Shop(s)\n";
    }
    static QString cell(Workbench& bench, const QString& check, ChecksModel::Column column) {
        return bench.window().panes().checks->model()->index(bench.idOf(check).index, column).data().toString();
    }
    static QString details(Workbench& bench) { return bench.window().panes().details->toPlainText(); }
    static QStringList litText(Workbench& bench) {
        QStringList lit;
        for (const QTextEdit::ExtraSelection& selection : bench.editor().extraSelections())
            if (selection.cursor.selectedText().startsWith("constraint"))
                lit.append(selection.cursor.selectedText());
        return lit;
    }
    /// The names of the checks that an edit starts.
    static QStringList startedBy(Workbench& bench, const QString& piece, const QString& replacement) {
        QStringList started;
        const QObject context;
        connect(&bench.session().checks(), &CheckRunner::statusChanged, &context, [&](CheckId id) {
            if (bench.session().checks().status(id).state == State::running)
                started.append(QString::fromStdString(bench.session().snapshot()->specification().checks[id].name));
        });
        bench.replace(piece, replacement);
        started.sort();
        started.removeDuplicates();
        return bench.session().stale() ? QStringList{"the edit made an error"} : started;
    }

private slots:
    void typingChangesTheVerdict() {
        Workbench bench(schema());
        bench.type("check c: sat F Shop_post grounded\n");
        bench.settle();
        QCOMPARE(cell(bench, "c", ChecksModel::verdict), "no");
        bench.type("known Name \"Smith\"");
        bench.settle();
        QCOMPARE(cell(bench, "c", ChecksModel::verdict), "yes");
        QCOMPARE(cell(bench, "c", ChecksModel::kind), "sat");
        QVERIFY(cell(bench, "c", ChecksModel::fragment).contains("3EXPTIME"));
        QCOMPARE(bench.session().subject()->witness->size(), 2U);
        QVERIFY(details(bench).startsWith("c: yes."));
    }

    void theModelsKeepTheirPromises() {
        Workbench bench;
        const QAbstractItemModelTester checks(bench.window().panes().checks->model());
        const QAbstractItemModelTester problems(&bench.window().panes().problems->model());
        bench.openExample("directory.accltl");
        bench.select("visit");
        bench.setText(schema() + "check a: sat true check visit: sat false");
        QCOMPARE(checks.model()->rowCount(), 2);
        QCOMPARE(bench.window().panes().checks->currentIndex().row(), 1);
        bench.replace("sat false", "sat Nothing_post & Neither_post");
        QCOMPARE(problems.model()->rowCount(), 2);
        bench.setText({});
        QCOMPARE(checks.model()->rowCount(), 0);
        QVERIFY(!bench.session().subject());
    }

    void anEditRunsOnlyWhatItCanChange_data() {
        QTest::addColumn<QString>("piece");
        QTest::addColumn<QString>("replacement");
        QTest::addColumn<QStringList>("started");
        const auto row = [](const char* name, const char* piece, const char* replacement, const QStringList& started) {
            QTest::newRow(name) << piece << replacement << started;
        };
        row("a comment", "type Name", "// first\n\ntype Name", {});
        row("an expect", "answerable Shops", "answerable Shops expect no", {});
        row("a name", "check plain:", "check renamed:", {"renamed"});
        row("an unused formula", "formula f", "formula g = X Home_pre(\"new\", _) formula f", {});
        row("a new check", "check named", "check first: sat Home_post(\"x\", _) check named", {"first"});
        row("one check", "sat X true", "sat X X true", {"plain"});
        row("grounded", "sat X true", "sat X true grounded", {"plain"});
        row("a formula", "= F Home_post", "= F Shop_post", {"named"});
        row("a constant", "\"Elm\"", "\"Oak\"", {"lifted"});
        row("a query", "= Shop(s)", "= Shop(s) & Home(_, s)", {"answers", "helps"});
        row("a constraint", "find before visit", "visit before find", {"accepts", "helps", "named", "plain"});
        row("a dependency", "-> Shop(s)", "-> Shop(t)", {"answers"});
        row("an automaton", "when Home_post", "when Shop_post", {"accepts"});
        row("a method", "on Shop(street)", "on Shop()", {"accepts", "answers", "helps", "lifted", "named", "plain"});
    }

    void anEditRunsOnlyWhatItCanChange() {
        QFETCH(QString, piece);
        QFETCH(QString, replacement);
        Workbench bench(schema() + "formula f = F Home_post\n"
                                   "constraint turn: order find before visit\n"
                                   "dependency d: Home(n, s) -> Shop(s)\n"
                                   "automaton A { initial a accepting b a -> b when Home_post }\n"
                                   "check named: sat f\n"
                                   "check plain: sat X true\n"
                                   "check lifted: sat Shop_post(\"Elm\") without turn\n"
                                   "check answers: answerable Shops\n"
                                   "check helps: relevant visit to Shops\n"
                                   "check accepts: nonempty A\n");
        QTEST(startedBy(bench, piece, replacement), "started");
    }

    void aKeptCoreIsLitWhereItNowStands() {
        Workbench bench(schema() + "constraint turn: order find before visit\ncheck c: sat IsBind_visit\n");
        QCOMPARE(litText(bench), {"constraint turn: order find before visit"});
        bench.replace("check c: sat IsBind_visit", "check c: sat IsBind_visit without spare constraint spare: true");
        QCOMPARE(startedBy(bench, "constraint turn: order find before visit",
                           "\n\nconstraint turn: order find before visit"),
                 {});
        bench.replace("constraint spare: true", "");
        QCOMPARE(startedBy(bench, "type Name", "constraint spare: true type Name"), {});
        QCOMPARE(litText(bench), {"constraint turn: order find before visit"});
        QVERIFY(details(bench).contains("editor: turn"));
    }

    void aKeptCulpritMovesWithTheText() {
        Workbench bench(schema() + "check c: sat G !IsBind_find(\"Müller\")\n");
        QCOMPARE(startedBy(bench, "check c", "\n/* é */ check c"), {});
        emit bench.window().panes().details->anchorClicked(QUrl("act:0"));
        QCOMPARE(bench.editor().textCursor().selectedText(), "IsBind_find(\"Müller\")");
    }

    void theExplanationNamesTheRenamedCheck() {
        Workbench bench(schema() + "constraint never: false\ncheck old: sat true\n");
        bench.replace("check old", "check fresh");
        QVERIFY(details(bench).startsWith("fresh: no"));
        QVERIFY(eventually([&] { return bench.window().panes().problems->model().rowCount() == 1; }));
    }

    void anInventedValueNeverBecomesAConstant() {
        Workbench bench(schema() + "check c: sat Shop_post\n");
        const auto street = [&] {
            return std::get<std::string>(bench.session().subject()->witness->at(0).binding[0].literal);
        };
        const std::string invented = street();
        bench.replace("check c", QString("formula f = Shop_post(\"%1\") check c").arg(invented.c_str()));
        QVERIFY(street() != invented);
    }

    void errorsLeaveTheLastResultsMarkedStale() {
        Workbench bench(schema() + "check c: sat true");
        bench.type(" & Hom_post");
        bench.settle();
        QVERIFY(bench.session().stale());
        QCOMPARE(cell(bench, "c", ChecksModel::verdict), "yes");
        QVERIFY(eventually([&] { return bench.window().findChild<ChecksSummary*>()->text().startsWith("Stale"); }));
        QVERIFY(!bench.action("run").isEnabled());
        QVERIFY(bench.action("run").toolTip().contains("errors"));
        emit bench.editor().runRequested("c");
        QVERIFY(bench.window().statusBar()->currentMessage().contains("cannot run"));
        bench.action("nextProblem").trigger();
        QCOMPARE(bench.editor().textCursor().selectedText(), "Hom_post");
        bench.replace("Hom_post", "false");
        QCOMPARE(cell(bench, "c", ChecksModel::verdict), "no");
        QVERIFY(bench.action("run").isEnabled());
    }

    void anotherDocumentInheritsNoResults() {
        Workbench bench(schema() + "check c: sat true");
        bench.window().files().startNew("check c: sat (");
        bench.settle();
        QCOMPARE(bench.session().checks().size(), 0U);
        QVERIFY(details(bench).contains("has errors"));
    }

    void aContradictedExpectIsSaidInWords() {
        Workbench bench(schema() + "check c: sat true expect no");
        QCOMPARE(cell(bench, "c", ChecksModel::verdict), "yes, expected no");
    }

    void slowChecksHoldUpNothingAndStopEndsThem() {
        Workbench bench;
        QString text = counterText(40);
        for (int copy = 0; copy < 9; ++copy)
            text += QString("check slow%1: sat F b%2\n").arg(copy).arg(39 - copy);
        bench.editor().replaceText(text + "check quick: sat true\n");
        QVERIFY(eventually([&] { return bench.session().current() && !bench.status("quick").pending(); }));
        QVERIFY(bench.status("fills_up").pending());
        QVERIFY(eventually([&] { return bench.action("stop").isEnabled(); }));
        bench.action("stop").trigger();
        QCOMPARE(cell(bench, "fills_up", ChecksModel::verdict), "stopped");
        QCOMPARE(cell(bench, "slow8", ChecksModel::verdict), "stopped");
        bench.settle();
        QCOMPARE(bench.status("fills_up").result->limit, Limit::stop);
        QCOMPARE(cell(bench, "quick", ChecksModel::verdict), "yes");
        QVERIFY(eventually([&] { return !bench.action("stop").isEnabled(); }));
        bench.action("run").trigger();
        QVERIFY(eventually([&] { return bench.status("fills_up").state == State::running; }));
    }

    void theResultOfAnOldTextIsDropped() {
        Workbench bench;
        bench.editor().replaceText(counterText(40));
        QVERIFY(
            eventually([&] { return bench.session().current() && bench.status("fills_up").state == State::running; }));
        bench.setText(counterText(2));
        QTest::qWait(100);
        QCOMPARE(bench.status("fills_up").result->witness->size(), 4U);
    }

    void aCheckThatOutgrowsALimitIsUnknown() {
        Workbench bench;
        bench.window().setPreferences({.seconds = 1});
        bench.setText(counterText(40));
        QCOMPARE(bench.status("fills_up").result->limit, Limit::time);
        QCOMPARE(cell(bench, "fills_up", ChecksModel::verdict), "unknown");
        QVERIFY(details(bench).contains("Preferences"));

        bench.session().setLimits({.bytes = 100});
        bench.settle();
        QCOMPARE(bench.status("fills_up").result->limit, Limit::memory);
    }

    void aSuggestionIsOneClickAndOneUndo() {
        Workbench bench;
        bench.openExample("directory.accltl");
        const QString before = bench.editor().text();
        bench.select("address");
        QVERIFY(details(bench).contains("Apply"));
        bench.window().panes().details->setFocus();
        emit bench.window().panes().details->anchorClicked(QUrl("act:0"));
        bench.settle();
        QCOMPARE(bench.status("address").result->verdict, Verdict::yes);
        QVERIFY2(details(bench).contains("←"), "The plan is shown.");
        QTest::keySequence(bench.window().focusWidget(), QKeySequence::Undo);
        QCOMPARE(bench.editor().text(), before);
    }

    void theListAndTheEditorFollowEachOther() {
        Workbench bench(schema() + "check a: sat true\ncheck b: sat false\n");
        bench.session().reveal({{8, 3}, {8, 3}});
        QCOMPARE(bench.session().selected(), bench.idOf("b"));
        ChecksList& list = *bench.window().panes().checks;
        list.setFocus();
        QTest::keyClick(&list, Qt::Key_Up);
        QCOMPARE(bench.session().subject()->check.name, "a");
        QTest::keyClick(&list, Qt::Key_Return);
        QCOMPARE(bench.editor().textCursor().selectedText(), "check a: sat true");
    }

    void theChosenWitnessAndStepOutliveAComment() {
        Workbench bench(schema() + "check c: sat X true\n");
        Path other = *bench.session().subject()->witness;
        other.push_back(other.back());
        bench.session().showWitness(other);
        bench.session().setStep(1);
        bench.replace("check c", "// why\ncheck c");
        QVERIFY(*bench.session().subject()->witness == other);
        QCOMPARE(bench.session().step(), 1U);
        bench.replace("X true", "true");
        QCOMPARE(bench.session().subject()->witness->size(), 1U);
    }

    void anAdHocCheckFollowsTheText() {
        Workbench bench(schema() + "check c: sat true\n");
        bench.session().selectAdHoc([](Specification& specification) {
            return specification.queries.empty() ? std::nullopt : std::optional(Check{.kind = CheckKind::answerable});
        });
        bench.settle();
        QVERIFY(details(bench).startsWith("answerable Shops: no."));
        bench.replace("on Shop(street)", "on Shop()");
        QCOMPARE(bench.session().subject()->result->verdict, Verdict::yes);
        bench.replace("query Shops(s) = Shop(s)", "");
        QCOMPARE(bench.session().subject()->check.name, "c");
    }

    void theUsersTextStaysText() {
        Workbench bench(schema() +
                        "known Name \"<b>  &amp;\"\nquery Q(s) = Home(\"<b>  &amp;\", s)\ncheck c: answerable Q\n");
        QVERIFY2(details(bench).contains("<b>  &amp;"), qPrintable(details(bench)));
    }
};

ACCLTL_SUITE(ChecksTest)
#include "checks_test.moc"
