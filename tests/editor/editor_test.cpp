#include "editor/completer.h"
#include "editor/editor.h"
#include "editor/find_bar.h"
#include "editor/gutter.h"
#include "editor/line_edits.h"
#include "editor/new_check_dialog.h"
#include "harness/suite.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTest>

using namespace accltl;

class EditorTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Editor> editor_;

    static QString schema() {
        return "type Name, Street\n"
               "relation Home(name: Name, street: Street)\n"
               "access find on Home(name)\n"
               "query Homes = Home(\"<i>\", _)\n"
               "constraint one: key Home(name)\n";
    }
    void read() {
        const auto reading = std::make_shared<Reading>(readSpecification(editor_->text().toStdString()));
        editor_->setReading(reading);
        editor_->setProblems(reading->diagnostics);
    }
    void start(const QString& text) {
        editor_->setText(text);
        editor_->moveCursor(QTextCursor::End);
        read();
    }
    QString selected() const { return editor_->textCursor().selectedText(); }
    QStringList marked(QTextCharFormat::UnderlineStyle underline = QTextCharFormat::NoUnderline) const {
        QStringList texts;
        for (const QTextEdit::ExtraSelection& mark : editor_->extraSelections())
            if (mark.cursor.hasSelection() && mark.format.underlineStyle() == underline)
                texts.append(QString("%1@%2").arg(mark.cursor.selectedText()).arg(mark.cursor.selectionStart()));
        return texts;
    }

private slots:
    void init() {
        editor_ = std::make_unique<Editor>();
        editor_->resize(600, 400);
        editor_->show();
        QVERIFY(QTest::qWaitForWindowActive(editor_.get()));
    }
    void cleanup() { editor_.reset(); }

    void underlinesEveryErrorAndFollowsEdits() {
        start("/*\U0001F600*/check a: sat A_post\ncheck b: sat B_post");
        QCOMPARE(marked(QTextCharFormat::WaveUnderline), (QStringList{"A_post@19", "B_post@39"}));
        QCOMPARE(editor_->visibleLines().at(1).problem, Severity::error);
        QTextCursor(editor_->document()).insertText("  ");
        QCOMPARE(marked(QTextCharFormat::WaveUnderline), (QStringList{"A_post@21", "B_post@41"}));
    }

    void underlinesWhatIsMissingAtTheEnd() {
        start("check a: sat (true\n\n");
        QCOMPARE(marked(QTextCharFormat::WaveUnderline).size(), 1);
    }

    void aHugeLineKeepsItsTextAndItsPlaces() {
        const QString text = "check a: sat " + QString("true & ").repeated(5000) + "A_post\ncheck b: sat true";
        start(text);
        QVERIFY(editor_->blockCount() > 30);
        QCOMPARE(editor_->cursorPosition(), (Position{2, 18}));
        editor_->reveal(readSpecification(text.toStdString()).diagnostics.at(0).place);
        QCOMPARE(selected(), "A_post");
        editor_->selectAll();
        editor_->cut();
        QVERIFY(QApplication::clipboard()->text() == text);
        editor_->paste();
        QVERIFY(editor_->text() == text);
    }

    void completes_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("offered");
        const auto row = [](const char* typed, const char* offered) { QTest::newRow(typed) << typed << offered; };
        row("rel", "relation");
        row("relation Shop(street: St", "Street string");
        row("relation Ho", "");
        row("access a on ", "Home");
        row("access a on Home(name, s", "street");
        row("check c: rel", "relevant");
        row("check c: relevant ", "find");
        row("check c: relevant find to H", "Homes");
        row("check c: sat F Home_", "Home_post Home_pre");
        row("check c: sat F is", "IsBind_find");
        row("check c: sat Home_post(s", "street: ");
        row("check c: sat IsBind_find(", "name: ");
        row("check c: sat (exists x. Home_po", "Home_post");
        row("check c: sat true without ", "one");
        row("check c: sat true expect ", "yes no");
        row("query Q = Ho", "Home Homes");
        row("constraint c: disjoint Home.", "name street");
        row("constraint c: fd Home: name -> st", "street");
        row("// Ho", "");
        row("known Name \"Ho", "");
    }

    void completes() {
        QFETCH(QString, typed);
        QStringList offered;
        for (const Completion& choice :
             completionsAfter(schema() + typed, false, readSpecification(schema().toStdString())).choices)
            offered.append(choice.text);
        QTEST(offered.join(' '), "offered");
    }

    void theListOpensWhileTypingAndNeverEatsALineBreak() {
        start(schema());
        QAbstractItemView* list = editor_->findChild<Completer*>()->popup();
        QTest::keyClicks(editor_.get(), "check c: sat Home_p");
        QVERIFY(list->isVisible());
        QTest::keyClick(list, Qt::Key_Down);
        QTest::keyClick(list, Qt::Key_Return);
        QTest::keyClicks(editor_.get(), " grounded");
        QVERIFY(!list->isVisible());
        QTest::keyClick(editor_.get(), Qt::Key_Return);
        QCOMPARE(editor_->text(), schema() + "check c: sat Home_pre grounded\n");
    }

    void theListFollowsALetterTypedWithADeadKey() {
        start("relation Fenêtre(a)\naccess m on ");
        QTest::keyClicks(editor_.get(), "Fen");
        QInputMethodEvent composed;
        composed.setCommitString("ê");
        QCoreApplication::sendEvent(editor_.get(), &composed);
        QTest::keyClick(editor_.get(), Qt::Key_Return);
        QCOMPARE(editor_->text(), "relation Fenêtre(a)\naccess m on Fenêtre");
    }

    void aBreakOverASelectionIsIndentedLikeItsStart() {
        start("  a\n      b");
        editor_->select({11, 3});
        QTest::keyClick(editor_.get(), Qt::Key_Return);
        QCOMPARE(editor_->text(), "  a\n  ");
    }

    void hoverShowsTheDeclarationAsText() {
        start(schema() + "check c: answerable Homes check d: sat Hom_post");
        QVERIFY(editor_->hoverText({6, 22}).contains("query Homes = Home(&quot;&lt;i&gt;&quot;, _)"));
        QVERIFY(editor_->hoverText({6, 42}).contains("Home_post"));
        QCOMPARE(editor_->hoverText({6, 2}), "");
    }

    void goesToTheDefinitionOfANameOrAColumn() {
        start(schema() + "check c: sat Home_post(street: \"a\")");
        editor_->reveal({{6, 16}, {6, 16}});
        QVERIFY(editor_->goToDefinition());
        QCOMPARE(editor_->cursorPosition(), (Position{2, 10}));
        editor_->reveal({{6, 26}, {6, 26}});
        QTest::mouseClick(editor_->viewport(), Qt::LeftButton, Qt::ControlModifier, editor_->cursorRect().center());
        QCOMPARE(selected(), "street");
        QCOMPARE(editor_->cursorPosition().line, 2U);
    }

    void matchesBracketsOutsideStringsAndComments() {
        start("(\")\" /* (\n( */ ())");
        QCOMPARE(marked(), (QStringList{")@17", "(@0"}));
        start("{ )");
        QCOMPARE(marked(), {")@2"});
    }

    void togglesCommentsAndIndents() {
        start("  a\n\n   b\nc");
        editor_->reveal({{1, 3}, {4, 1}});
        toggleComment(editor_->textCursor());
        QCOMPARE(editor_->text(), "  // a\n\n  //  b\nc");
        toggleComment(editor_->textCursor());
        QTest::keyClick(editor_.get(), Qt::Key_Tab);
        QCOMPARE(editor_->text(), "    a\n\n     b\nc");
        QTest::keyClick(editor_.get(), Qt::Key_Backtab);
        editor_->reveal({{1, 4}, {1, 4}});
        QTest::keyClick(editor_.get(), Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(editor_->text(), "  a\n  \n\n   b\nc");
    }

    void findsAndReplaces() {
        start("a.b A.B axb a.b");
        FindBar bar(*editor_);
        bar.open(true);
        const QList<QLineEdit*> fields = bar.findChildren<QLineEdit*>();
        QTest::keyClicks(fields[0], "a.b");
        QCOMPARE(marked(), (QStringList{"a.b@0", "A.B@4", "a.b@12"}));
        bar.findPrevious();
        QCOMPARE(editor_->textCursor().selectionStart(), 12);
        QTest::keyClicks(fields[1], "a.b\\1");
        QTest::keyClick(fields[0], Qt::Key_Return);
        bar.replace();
        QCOMPARE(editor_->text(), "a.b\\1 A.B axb a.b");
        bar.replaceAll();
        QCOMPARE(editor_->text(), "a.b\\1\\1 a.b\\1 axb a.b\\1");
        editor_->undo();
        QCOMPARE(editor_->text(), "a.b\\1 A.B axb a.b");
        QTest::keyClick(fields[0], Qt::Key_Escape);
        QVERIFY(bar.isHidden() && marked().isEmpty());
    }

    void theGutterShowsAndRunsChecks() {
        editor_->setMarker([](const QString& name) { return CheckMark{.name = name, .verdict = "yes"}; });
        start("// one\ncheck c: sat\n  true");
        const std::vector<VisibleLine> lines = editor_->visibleLines();
        QVERIFY(!lines.at(0).check && lines.at(1).check && !lines.at(2).check);
        const QSignalSpy runs(editor_.get(), &Editor::runRequested);
        auto* gutter = editor_->findChild<Gutter*>();
        QTest::mouseClick(gutter, Qt::LeftButton, {}, {gutter->width() - 4, lines[1].top + 4});
        QCOMPARE(runs.at(0).at(0), "c");
    }

    void aQuestionWithNothingToAskAboutCannotBeAdded() {
        const NewCheckDialog dialog(std::make_shared<Reading>());
        for (const QAbstractButton* button : dialog.findChild<QDialogButtonBox*>()->buttons())
            QCOMPARE(button->isEnabled(), button->text() != "Add Check");
    }
};

ACCLTL_SUITE(EditorTest)
#include "editor_test.moc"
