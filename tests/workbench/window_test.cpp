#include "common/writing.h"
#include "editor/new_check_dialog.h"
#include "harness/suite.h"
#include "workbench/checks/check_details.h"
#include "workbench/checks/checks_list.h"
#include "workbench/dialogs/manual.h"
#include "workbench/files/examples.h"
#include "workbench/fixture.h"
#include "workbench/notices.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QProcess>
#include <QScrollBar>
#include <QSpinBox>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

using namespace accltl;
using namespace accltl::test;

class WindowTest : public QObject {
    Q_OBJECT
    static std::pair<int, QString> runWithoutDisplay(const QString& argument) {
        const QTemporaryDir home;
        QProcess program;
        program.setEnvironment({"HOME=" + home.path(), "LC_ALL=C.UTF-8"});
        program.setProcessChannelMode(QProcess::MergedChannels);
        program.start(programPath("accltl-workbench"), {argument});
        program.waitForFinished();
        return {program.exitCode(), program.readAll()};
    }

private slots:
    void theFirstStartShowsTheDirectory() {
        Workbench bench;
        bench.window().resume();
        bench.settle();
        QCOMPARE(bench.session().subject()->check.name, "smith_helps");
        QCOMPARE(bench.session().subject()->result->verdict, Verdict::yes);
        QCOMPARE(bench.window().files().document().path, "");
    }

    void everyExampleOpensAndEveryViewShowsIt() {
        Workbench bench;
        QVERIFY(!examples().empty());
        for (const Example& example : examples()) {
            bench.openExample(QFileInfo(example.path).fileName());
            QVERIFY2(bench.session().current() && bench.session().subject(), qPrintable(example.title));
            for (const auto& [tab, view] : bench.window().panes().views)
                QVERIFY(bench.show<ViewTab>(tab).isVisible());
            QCOMPARE(bench.window().size(), QSize(1280, 720));
        }
    }

    void everyQuestionOfTheDialogMakesACheck() {
        Workbench bench("relation R(a) access m on R(a) access n on R() query P = R query Q = R(\"x\")\n"
                        "formula f = F R_post automaton A { initial s accepting s s -> s when true }");
        const int questions = NewCheckDialog(std::make_shared<Reading>()).findChild<QComboBox*>()->count();
        for (int added = 0; added <= questions; ++added) {
            whenDialogShows([&](QWidget& dialog) {
                dialog.findChild<QComboBox*>()->setCurrentIndex(added % questions);
                QTest::keyClick(&dialog, Qt::Key_Return);
            });
            bench.action("newCheck").trigger();
            bench.settle();
            QVERIFY2(bench.session().current(), qPrintable(bench.editor().text()));
            QCOMPARE(bench.session().checks().size(), added + 1U);
            QCOMPARE(bench.session().selected(), CheckId(added));
        }
    }

    void preferencesReachEveryPaneAndTheNextStart() {
        Workbench bench;
        const Panes& panes = bench.window().panes();
        const std::array<QWidget*, 4> parts{panes.editor, panes.checks, panes.details, panes.tabs};
        const qreal size = panes.editor->font().pointSizeF();
        whenDialogShows([](QWidget& dialog) {
            dialog.findChild<QSpinBox*>("textPercent")->setValue(200);
            dialog.findChild<QSpinBox*>("seconds")->setValue(7);
            dynamic_cast<QDialog&>(dialog).accept();
        });
        bench.action("preferences").trigger();
        bench.action("dark").trigger();
        bench.action("de").trigger();
        QCoreApplication::processEvents();
        for (const QWidget* part : parts) {
            QCOMPARE(part->font().pointSizeF(), 2 * size);
            QVERIFY(isDark(part->palette()));
        }
        QCOMPARE(bench.session().workers().limits().time, Seconds(7));
        QVERIFY(panes.notices->text(Notices::Topic::language).contains("next started"));

        Workbench next(bench.storage());
        QCOMPARE(next.window().preferences().language, "de");
        QVERIFY(next.action("dark").isChecked());
        next.action("systemColours").trigger();
        QVERIFY(!isDark(QApplication::palette()));
    }

    void theArrowToTheRestOfAToolbarShowsInDark() {
        QApplication::setStyle("fusion");
        Workbench bench;
        bench.action("dark").trigger();
        const QImage arrow =
            bench.window().findChild<QToolButton*>("qt_toolbar_ext_button")->icon().pixmap(32).toImage();
        int lightPixels = 0;
        for (int y = 0; y < arrow.height(); ++y)
            lightPixels += arrow.pixelColor(arrow.width() / 2, y).lightness() > 128 ? 1 : 0;
        bench.action("systemColours").trigger();
        QVERIFY(lightPixels > 0);
    }

    void theLayoutIsRemembered() {
        Workbench bench;
        bench.window().findChild<QSplitter*>("columns")->setSizes({400, 879});
        const int width = bench.editor().width();
        QVERIFY(bench.window().close());
        Workbench next(bench.storage());
        QVERIFY(std::abs(next.editor().width() - width) < 5);
        next.action("resetLayout").trigger();
        QVERIFY(next.editor().width() > width + 100);
    }

    void fewChecksLeaveTheirRoomToTheExplanation() {
        Workbench bench;
        const Panes& panes = bench.window().panes();
        bench.openExample("directory.accltl");
        QVERIFY(eventually([&] { return panes.checks->height() > panes.details->height(); }));
        const QRect views = panes.tabs->geometry();
        bench.setText("check a: sat true check b: sat true");
        QVERIFY(eventually([&] { return 2 * panes.checks->height() < panes.details->height(); }));
        QVERIFY(eventually([&] { return !panes.checks->verticalScrollBar()->isVisible(); }));
        QCOMPARE(panes.tabs->geometry(), views);
    }

    void strangeSettingsDoNoHarm() {
        const QTemporaryDir folder;
        const QString file = folder.filePath("settings.ini");
        QCOMPARE(writeAtomically(file, "[limits]\nseconds=-4\nmegabytes=64\n[look]\ncolours=pink\n"), "");
        QCOMPARE(Settings(file).preferences().seconds, Preferences().seconds);
        QCOMPARE(Settings(file).preferences().megabytes, 64);

        const QString later = folder.filePath("later.ini");
        QCOMPARE(writeAtomically(later, "format=2\n[limits]\nseconds=5\n"), "");
        const QByteArray digest = digestOfFile(later);
        Settings(later).setPreferences({});
        QCOMPARE(digestOfFile(later), digest);
    }

    void noTwoActionsShareAShortcut() {
        Workbench bench;
        for (const auto& view : bench.window().panes().views) {
            bench.show<ViewTab>(view.first);
            QSet<QKeySequence> taken;
            for (const QAction* action : bench.window().findChildren<QAction*>()) {
                if (action->shortcutContext() != Qt::WindowShortcut || Workbench::inHiddenView(action))
                    continue;
                for (const QKeySequence& keys : action->shortcuts()) {
                    QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                    taken.insert(keys);
                }
            }
        }
    }

    void aDisabledActionSaysWhy() {
        Workbench bench;
        for (const char* name : {"undo", "cut", "run", "runAll", "export", "nextProblem"}) {
            QVERIFY2(!bench.action(name).isEnabled(), name);
            QVERIFY2(bench.action(name).toolTip().endsWith('.'), name);
        }
    }

    void theKeyboardReachesEveryPane() {
        Workbench bench("check c: sat true");
        QSet<QWidget*> visited;
        for (int press = 0; press < 5; ++press) {
            QTest::keyClick(&bench.window(), Qt::Key_F6);
            visited.insert(QApplication::focusWidget());
        }
        QCOMPARE(visited.size(), 5);
        QVERIFY(bench.editor().hasFocus());
    }

    void theManualFollowsItsLinks() {
        Workbench bench;
        bench.action("manual").trigger();
        QTextBrowser& page = *bench.window().findChild<Manual*>()->findChild<QTextBrowser*>();
        emit page.anchorClicked(QUrl("workbench.md#shortcuts"));
        QVERIFY(page.toPlainText().contains("Shift+F5"));
        emit page.anchorClicked(QUrl("../CMakeLists.txt"));
        QCOMPARE(page.source().fileName(), "workbench.md");
    }

    void everyLinkAndPictureOfTheManualIsThere() {
        const Manual manual;
        QTextBrowser& page = *manual.findChild<QTextBrowser*>();
        QList<QUrl> links;
        QSet<QUrl> targets;
        for (const QString& name : QDir(":/docs").entryList({"*.md"})) {
            page.setSource(QUrl("qrc:/docs/" + name));
            targets.insert(page.source());
            for (QTextBlock block = page.document()->begin(); block.isValid(); block = block.next())
                for (const QTextLayout::FormatRange& range : block.textFormats()) {
                    for (const QString& anchor : range.format.anchorNames())
                        targets.insert(page.source().resolved(QUrl('#' + anchor)));
                    if (!range.format.anchorHref().isEmpty())
                        links.append(page.source().resolved(QUrl(range.format.anchorHref())));
                    if (const QTextImageFormat picture = range.format.toImageFormat(); picture.isValid())
                        QVERIFY2(picture.width() > 1, qPrintable(picture.name()));
                }
        }
        QVERIFY(!links.isEmpty());
        for (const QUrl& link : links)
            QVERIFY2(link.scheme() == "https" || targets.contains(link), qPrintable(link.toString()));
    }

    void helpAndVersionNeedNoDisplay() {
        QCOMPARE(runWithoutDisplay("--version"), std::pair(0, QString("accltl-workbench " ACCLTL_VERSION "\n")));
        QVERIFY(runWithoutDisplay("--help").second.contains("FILE"));
        const auto [status, message] = runWithoutDisplay("a.accltl");
        QCOMPARE(status, 2);
        QVERIFY(message.contains("no display"));
    }

    void hugeInputIsRefusedOrDecided_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("refused");
        const auto nested = [](int depth) { return QString(depth, '(') + "true" + QString(depth, ')'); };
        QString definitions = "f20000 formula f0 = true\n";
        QString doubling = "g60 formula g0 = Home_post\n";
        for (int level = 0; level < 20000; ++level)
            definitions += QString("formula f%1 = WX f%2\n").arg(level + 1).arg(level);
        for (int level = 0; level < 60; ++level)
            doubling += QString("formula g%1 = g%2 & X g%2\n").arg(level + 1).arg(level);
        QTest::newRow("a million brackets") << nested(1000000) << true;
        QTest::newRow("a million operators") << QString("X ").repeated(1000000) + "true" << true;
        QTest::newRow("a chain of definitions") << definitions << true;
        QTest::newRow("the deepest formula") << QString("WX ").repeated(4990) + "Home_post" << false;
        QTest::newRow("doubling formulas") << doubling << false;
    }

    void hugeInputIsRefusedOrDecided() {
        QFETCH(QString, text);
        text.prepend("relation Home(name) access find on Home(name)\ncheck c: sat ");
        Workbench bench(text);
        QTEST(bench.session().stale(), "refused");
        QVERIFY(bench.session().stale() || bench.status("c").result->verdict == Verdict::yes);
        for (const auto& [tab, view] : bench.window().panes().views)
            bench.show<ViewTab>(tab);
        bench.type(" ");
        bench.settle();
        QVERIFY(bench.editor().text() == text + ' ');
    }
};

ACCLTL_SUITE(WindowTest)
#include "window_test.moc"
