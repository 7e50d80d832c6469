#include "canvas/graph_view.h"
#include "canvas/samples.h"
#include "harness/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QHelpEvent>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QTextDocumentFragment>
#include <QToolTip>

#include <csignal>

using namespace accltl;

class GraphViewTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;
    std::unique_ptr<GraphView> view_;
    QTemporaryDir folder_;

    void draw(const Diagram& diagram) {
        view_->setDiagram(diagram);
        QTRY_VERIFY_WITH_TIMEOUT(view_->isDrawn(), patience);
    }
    void useScript(const QString& body, std::chrono::milliseconds deadline) {
        QFile script(folder_.filePath(QTest::currentTestFunction()));
        QVERIFY(script.open(QIODevice::WriteOnly));
        script.write(QString("#!/bin/sh\n%1\n").arg(body).toUtf8());
        script.setPermissions(QFile::ReadOwner | QFile::ExeOwner);
        view_->setLayoutHelper(LayoutHelper(deadline, script.fileName()));
    }
    void verifyItCostsOnePicture(const QString& message) {
        view_->setDiagram(test::chainOf(2));
        QTRY_VERIFY2_WITH_TIMEOUT(view_->placeholder().contains(message), qPrintable(view_->placeholder()), patience);
        view_->setLayoutHelper(LayoutHelper(std::chrono::minutes(1)));
        draw(test::chainOf(2));
    }
    bool inSight(const Element& element) const { return view_->surface()->rect().contains(view_->placeOf(element)); }
    void press(Qt::Key key) { QTest::keyClick(view_->focusProxy(), key); }

private slots:
    void init() {
        view_ = std::make_unique<GraphView>();
        view_->setLayoutHelper(LayoutHelper(std::chrono::minutes(1)));
        view_->resize(750, 350);
        view_->show();
    }
    void cleanup() { view_.reset(); }

    void selectsByMouseAndByKey() {
        draw(test::chainOf(2));
        const QSignalSpy selected(view_.get(), &GraphView::selected);
        const QSignalSpy activated(view_.get(), &GraphView::activated);
        QTest::mouseClick(view_->surface(), Qt::LeftButton, {}, view_->placeOf(EdgeId(1)).center());
        QCOMPARE(view_->selection(), Element(EdgeId(1)));
        press(Qt::Key_Up);
        QCOMPARE(view_->selection(), Element(NodeId(1)));
        QVERIFY(view_->focusProxy()->accessibleDescription().contains("Next(0, 1)"));
        press(Qt::Key_Return);
        press(Qt::Key_Escape);
        QCOMPARE(view_->selection(), Element());
        QCOMPARE(selected.size(), 3);
        QCOMPARE(activated.size(), 1);
    }

    void staysReadableUntilAskedToFit() {
        draw(test::chainOf(1000));
        QVERIFY(view_->zoom() >= 0.75);
        QVERIFY(inSight(NodeId(0)) && !inSight(NodeId(1000)));
        press(Qt::Key_End);
        QVERIFY(inSight(NodeId(1000)) && !inSight(NodeId(0)));
        press(Qt::Key_0);
        QTRY_VERIFY(inSight(NodeId(1000)) && inSight(NodeId(0)));
    }

    void lightingMovesNothing() {
        draw(test::chainOf(2));
        press(Qt::Key_Plus);
        const QImage before = view_->grab().toImage();
        const QRect place = view_->placeOf(NodeId(1));
        view_->setHighlights({.lines = {{NodeId(1), 0}}});
        QVERIFY(view_->grab().toImage() != before);
        QCOMPARE(view_->placeOf(NodeId(1)), place);
    }

    void keepsAChosenZoomAndRevealsOnceDrawn() {
        draw(test::chainOf(2));
        press(Qt::Key_Plus);
        const double chosen = view_->zoom();
        view_->setDiagram(test::chainOf(20));
        view_->reveal(NodeId(20));
        QTRY_VERIFY_WITH_TIMEOUT(view_->isDrawn(), patience);
        QCOMPARE(view_->zoom(), chosen);
        QVERIFY(inSight(NodeId(20)));
    }

    void keepsWhatItRevealedInSightUntilPanned() {
        draw(test::chainOf(20));
        view_->reveal(NodeId(10));
        view_->resize(750, 200);
        QTRY_VERIFY(view_->surface()->height() < 200 && inSight(NodeId(10)));
        for (int page = 0; page < 3; ++page)
            press(Qt::Key_PageUp);
        view_->resize(750, 250);
        QTRY_VERIFY(view_->surface()->height() > 200);
        QVERIFY(!inSight(NodeId(10)));
    }

    void longNotesLeaveRoomForThePicture() {
        Diagram diagram = test::chainOf(2);
        diagram.notes = {Message::verbatim(QString("many <words> ").repeated(100).toStdString())};
        view_->resize(400, 350);
        draw(diagram);
        const QLabel& notes = *view_->findChild<QLabel*>();
        QTRY_VERIFY(notes.width() > 350);
        QVERIFY(view_->surface()->height() > 2 * view_->height() / 3);
        QCOMPARE(QTextDocumentFragment::fromHtml(notes.toolTip()).toPlainText().count("<words>"), 100);
    }

    void followsTheFontAndThePalette() {
        draw(test::chainOf(0));
        const int width = view_->placeOf(NodeId(0)).width();
        QFont larger = view_->font();
        larger.setPointSizeF(2 * larger.pointSizeF());
        view_->setFont(larger);
        QTRY_VERIFY(view_->placeOf(NodeId(0)).width() > 1.8 * width);
        view_->setPalette(QPalette(Qt::black));
        QCOMPARE(view_->surface()->grab().toImage().pixelColor(1, 1), Qt::black);
    }

    void tooltipsArePlainText() {
        Diagram diagram = test::chainOf(0);
        diagram.nodes[NodeId(0)].tooltip = {Message::verbatim("<b>%1</b> &amp;")};
        draw(diagram);
        const QPoint point = view_->placeOf(NodeId(0)).center();
        QHelpEvent hover(QEvent::ToolTip, point, view_->surface()->mapToGlobal(point));
        QApplication::sendEvent(view_->surface(), &hover);
        QCOMPARE(QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText(), "<b>%1</b> &amp;");
    }

    void dropsAStalePicture() {
        const QSignalSpy drawn(view_.get(), &GraphView::drawn);
        view_->setDiagram(test::chainOf(1));
        draw(test::chainOf(5));
        view_->setDiagram(test::chainOf(2));
        view_->setPlaceholder("Nothing");
        QTest::qWait(500);
        QCOMPARE(drawn.size(), 1);
        QCOMPARE(view_->placeholder(), "Nothing");
    }

    void aKilledHelperCostsOnePicture() {
        useScript("kill -KILL $$", std::chrono::minutes(1));
        verifyItCostsOnePicture("ended before it had finished");
    }

    void aBabblingHelperCostsOnePicture() {
        useScript("echo 99999999999 1 2", std::chrono::minutes(1));
        verifyItCostsOnePicture("ended before it had finished");
    }

    void aHangingHelperCostsOnePicture() {
        useScript("exec sleep 600", std::chrono::milliseconds(100));
        verifyItCostsOnePicture("took too long");
    }

    void closingEndsAHangingHelper() {
        QFile pid(folder_.filePath("pid"));
        useScript(QString("echo $$ >'%1'; exec sleep 600").arg(pid.fileName()), std::chrono::minutes(10));
        view_->setDiagram(test::chainOf(2));
        QTRY_VERIFY_WITH_TIMEOUT(pid.size() > 0, patience);
        view_.reset();
        QVERIFY(pid.open(QIODevice::ReadOnly));
        QCOMPARE(kill(pid.readAll().trimmed().toInt(), 0), -1);
    }

    void fallsBackOnACheaperLayout() {
        useScript(QString("mkdir \"$0.tried\" && exit 1; exec '%1'").arg(LayoutHelper::installedProgram()),
                  std::chrono::minutes(1));
        draw(test::tangle(4));
        QVERIFY(view_->findChild<QLabel*>()->text().contains("The full layout failed"));
    }

    void exportsAndCopies() {
        QSignalSpy exported(view_.get(), &GraphView::exported);
        view_->setDiagram(test::chainOf(2));
        view_->exportTo(folder_.filePath("early.png"));
        QVERIFY(exported.wait(patience));
        QVERIFY(!QImage(folder_.filePath("early.png")).isNull());
        QTRY_VERIFY_WITH_TIMEOUT(view_->isDrawn(), patience);
        QTest::keySequence(view_->focusProxy(), QKeySequence::Copy);
        QTRY_COMPARE_WITH_TIMEOUT(exported.size(), 2, patience);
        QVERIFY(!QApplication::clipboard()->image().isNull());
        QVERIFY(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains("next(1)"));
    }

    void showsWhyAnExportFailed() {
        draw(test::chainOf(1));
        view_->exportTo(folder_.filePath("<b>/a.svg"));
        QTRY_VERIFY_WITH_TIMEOUT(view_->findChild<QMessageBox*>(), patience);
        QVERIFY(view_->findChild<QMessageBox*>()->text().contains("<b>/a.svg could not be written"));
        QCOMPARE(view_->findChild<QMessageBox*>()->textFormat(), Qt::PlainText);
    }
};

ACCLTL_SUITE(GraphViewTest)
#include "graph_view_test.moc"
