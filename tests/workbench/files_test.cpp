#include "common/writing.h"
#include "harness/suite.h"
#include "workbench/fixture.h"
#include "workbench/notices.h"
#include "workbench/problems.h"

#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>

using namespace accltl;
using namespace accltl::test;

class FilesTest : public QObject {
    Q_OBJECT
    using Topic = Notices::Topic;

    static QString put(const QString& path, const QByteArray& bytes) {
        if (const QString cause = writeAtomically(path, bytes); !cause.isEmpty())
            throw std::runtime_error(cause.toStdString());
        return path;
    }
    static QByteArray contentOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    static void open(Workbench& bench, const QStringList& paths) {
        bench.window().files().open(paths);
        bench.settle();
    }
    static QString notice(Workbench& bench, Topic topic) { return bench.window().panes().notices->text(topic); }
    static bool press(Workbench& bench, const QString& label) {
        return eventually([&] {
            for (QPushButton* button : bench.window().panes().notices->findChildren<QPushButton*>())
                if (button->text() == label && button->isVisible()) {
                    button->click();
                    return true;
                }
            return false;
        });
    }
    static QStringList drafts(const Storage& storage) {
        QStringList contents;
        for (const QFileInfo& file : QDir(storage.recoveryFolder).entryInfoList({"*.json"}))
            contents.append(contentOf(file.filePath()));
        return contents;
    }
    /// The real program, in English, which keeps its settings and drafts in the user's temporary folder.
    static void startFor(const Workbench& user, QProcess& program, const QString& file) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", user.path("config"));
        environment.insert("XDG_DATA_HOME", user.path("data"));
        environment.insert("LC_ALL", "C.UTF-8");
        environment.remove("LANGUAGE");
        program.setProcessEnvironment(environment);
        program.start(programPath("accltl-workbench"), {file});
    }
    /// A window that is destroyed without being closed leaves what a crash leaves.
    static void crashAfterTyping(const Storage& storage, const QString& text, const QStringList& file = {}) {
        Workbench doomed(storage);
        open(doomed, file);
        doomed.type(text);
        QVERIFY(eventually([&] { return !drafts(storage).filter(text).isEmpty(); }));
    }

private slots:
    void savingKeepsEveryByte_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QByteArray>("typed");
        QTest::newRow("UTF-8") << QByteArray("// Müller\u00a0“\U0001F600”\u2029\u2028\t\n") << QByteArray("x\n");
        QTest::newRow("a mark and CRLF") << QByteArray("\xEF\xBB\xBF// a\r\n// b\r\n") << QByteArray("x\r\n");
        QTest::newRow("CR") << QByteArray("// a\r// b\r") << QByteArray("x\r");
        QTest::newRow("Windows-1252") << QByteArray("// M\xFCller \x80\xA0\n") << QByteArray("x\n");
        QTest::newRow("UTF-16") << QByteArray("\xFF\xFE/\0/\0\xFC\0\n\0", 10) << QByteArray("x\0\n\0", 4);
        QTest::newRow("a huge line") << "// " + QByteArray("word \U0001F600").repeated(9000) + "\n"
                                     << QByteArray("x\n");
    }

    void savingKeepsEveryByte() {
        QFETCH(QByteArray, bytes);
        QFETCH(QByteArray, typed);
        Workbench bench;
        open(bench, {put(bench.path("é a.accltl"), bytes)});
        bench.type("x\n");
        QVERIFY(bench.window().isWindowModified());
        QTest::keySequence(&bench.window(), QKeySequence::Save);
        QCOMPARE(contentOf(bench.path("é a.accltl")), bytes + typed);
        QVERIFY(!bench.window().isWindowModified());
    }

    void mixedLineEndsAreAnnounced() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "// a\r\n// b\n")});
        QVERIFY(notice(bench, Topic::opening).contains("CRLF"));
    }

    void aGuessedEncodingIsAnnounced() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "known string \"M\xFCller\"\n")});
        QVERIFY2(notice(bench, Topic::encoding).contains("Müller"), qPrintable(notice(bench, Topic::encoding)));
        open(bench, {put(bench.path("b.accltl"), "known string \"Müller\"\n")});
        QCOMPARE(notice(bench, Topic::encoding), "");
    }

    void aCharacterOutsideTheEncodingIsNotDropped() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "// \xFC\r\n")});
        bench.replace("ü", "ü∃");
        answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(!bench.window().files().save());
        QCOMPARE(contentOf(bench.path("a.accltl")), "// \xFC\r\n");
        answerNextQuestion(QMessageBox::Save);
        QVERIFY(bench.window().files().save());
        QCOMPARE(contentOf(bench.path("a.accltl")), "// ü∃\r\n");
    }

    void aFailedSaveSaysWhyAndKeepsTheWindowOpen() {
        Workbench bench;
        QVERIFY(QDir().mkpath(bench.path("<i>")));
        open(bench, {put(bench.path("<i>/a.accltl"), "")});
        QVERIFY(QDir(bench.path("<i>")).removeRecursively());
        bench.type("// mine");
        QString message;
        answerNextQuestion(QMessageBox::Save);
        answerNextQuestion(QMessageBox::Ok, &message);
        QVERIFY(!bench.window().close());
        QVERIFY2(message.contains("&lt;i&gt;/a.accltl could not be saved"), qPrintable(message));
        QVERIFY(bench.window().isWindowModified());
    }

    void closingAsksAboutUnsavedText() {
        Workbench bench;
        bench.type("// mine");
        answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(!bench.window().close());
        answerNextQuestion(QMessageBox::Save);
        whenDialogShows([&](QWidget& dialog) {
            dynamic_cast<QFileDialog&>(dialog).setDirectory(bench.path({}));
            dynamic_cast<QDialog&>(dialog).accept();
        });
        QVERIFY(bench.window().close());
        QCOMPARE(contentOf(bench.path("untitled.accltl")), "// mine");
    }

    void anAddedSuffixReplacesNoFileUnasked() {
        Workbench bench("// mine");
        put(bench.path("a.accltl"), "// theirs");
        for (const auto answer : {QMessageBox::Cancel, QMessageBox::Yes}) {
            whenDialogShows([&](QWidget& dialog) {
                dialog.findChild<QLineEdit*>("fileNameEdit")->setText(bench.path("a"));
                answerNextQuestion(answer);
                dynamic_cast<QDialog&>(dialog).accept();
            });
            QCOMPARE(bench.window().files().chooseAndSave(), answer == QMessageBox::Yes);
            QCOMPARE(contentOf(bench.path("a.accltl")), answer == QMessageBox::Yes ? "// mine" : "// theirs");
        }
    }

    void openingAsksAboutUnsavedText() {
        Workbench bench;
        bench.type("// mine");
        answerNextQuestion(QMessageBox::Cancel);
        open(bench, {put(bench.path("a.accltl"), "// theirs")});
        QCOMPARE(bench.editor().text(), "// mine");
        answerNextQuestion(QMessageBox::Discard);
        open(bench, {bench.path("a.accltl")});
        QCOMPARE(bench.editor().text(), "// theirs");
    }

    void anUnchangedTextFollowsItsFile() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "// one")});
        for (const char* version : {"// two", "// three"}) {
            put(bench.path("a.accltl"), version);
            QVERIFY(eventually([&] { return bench.editor().text() == version; }));
        }
        QVERIFY(notice(bench, Topic::disk).contains("reloaded"));
        QVERIFY(!bench.window().isWindowModified());
        bench.editor().undo();
        QCOMPARE(bench.editor().text(), "// two");
    }

    void twoVersionsAreBothKeptUntilTheUserChooses() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "// one")});
        bench.type(" mine");
        put(bench.path("a.accltl"), "// theirs");
        answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(!bench.window().files().save());
        QCOMPARE(contentOf(bench.path("a.accltl")), "// theirs");
        QVERIFY(press(bench, "Keep Mine"));
        QVERIFY(bench.window().files().save());
        QCOMPARE(contentOf(bench.path("a.accltl")), "// one mine");

        bench.type(" again");
        put(bench.path("a.accltl"), "// theirs again");
        QVERIFY(press(bench, "Reload"));
        QCOMPARE(bench.editor().text(), "// theirs again");
    }

    void aRemovedFileCountsAsUnsaved() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "// one")});
        QVERIFY(QFile::remove(bench.path("a.accltl")));
        QVERIFY(eventually([&] { return bench.window().isWindowModified(); }));
        QVERIFY(press(bench, "Save"));
        QCOMPARE(contentOf(bench.path("a.accltl")), "// one");
    }

    void aFileThatIsPutBackCountsAsSavedAgain() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "// one")});
        QVERIFY(QFile::remove(bench.path("a.accltl")));
        QVERIFY(eventually([&] { return bench.window().isWindowModified(); }));
        put(bench.path("a.accltl"), "// one");
        QVERIFY(eventually([&] { return notice(bench, Topic::disk).isEmpty(); }));
        QVERIFY(!bench.window().isWindowModified());
    }

    void undoingToAVersionThatLeftTheDiskIsStillUnsaved() {
        Workbench bench;
        open(bench, {put(bench.path("a.accltl"), "// one")});
        bench.replace("one", "mine");
        put(bench.path("a.accltl"), "// theirs");
        QVERIFY(press(bench, "Keep Mine"));
        bench.editor().undo();
        QCOMPARE(bench.editor().text(), "// one");
        QVERIFY(bench.window().isWindowModified());
    }

    void aCancelledRecoveryIsStillOnOffer() {
        Workbench user;
        crashAfterTyping(user.storage(), "// lost");
        Workbench bench(user.storage());
        bench.type("// mine");
        answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(press(bench, "Recover"));
        QVERIFY(notice(bench, Topic::recovery).contains("was kept"));
        answerNextQuestion(QMessageBox::Discard);
        QVERIFY(press(bench, "Recover"));
        QCOMPARE(bench.editor().text(), "// lost");
    }

    void unsavedTextIsRecoveredWithItsFile() {
        Workbench user;
        crashAfterTyping(user.storage(), "// mine", {put(user.path("a.accltl"), "// \xFC\r\n")});
        Workbench bench(user.storage());
        QVERIFY(notice(bench, Topic::recovery).contains("a.accltl"));
        QVERIFY(press(bench, "Recover"));
        QVERIFY(bench.window().isWindowModified());
        QVERIFY(bench.window().files().save());
        QCOMPARE(contentOf(user.path("a.accltl")), "// \xFC\r\n// mine");
        QVERIFY(eventually([&] { return drafts(user.storage()).isEmpty(); }));
    }

    void eachCrashIsOfferedAndNoLivingWindow() {
        Workbench living;
        living.type("// living");
        crashAfterTyping(living.storage(), "// first");
        crashAfterTyping(living.storage(), "// second");
        QVERIFY(eventually([&] { return drafts(living.storage()).size() == 3; }));
        Workbench bench(living.storage());
        QVERIFY(press(bench, "Discard"));
        QVERIFY(press(bench, "Recover"));
        bench.settle();
        QCOMPARE(bench.editor().text(), "// first");
        QCOMPARE(notice(bench, Topic::recovery), "");
        QCOMPARE(drafts(living.storage()).filter("// living").size(), 1);
    }

    void theDraftOfAKilledProgramIsOffered() {
        Workbench user;
        const Storage storage{user.path("settings.ini"), user.path("data/accltl/recovery")};
        QProcess program;
        startFor(user, program, put(user.path("a.sql"), "CREATE TABLE pet (id int PRIMARY KEY);"));
        QVERIFY(eventually([&] { return drafts(storage).size() == 1; }));
        QVERIFY(!Recovery::findDraft(storage.recoveryFolder));
        program.kill();
        QVERIFY(program.waitForFinished());
        Workbench bench(storage);
        QVERIFY(press(bench, "Recover"));
        QVERIFY(bench.editor().text().contains("relation pet", Qt::CaseInsensitive));
    }

    void pipedTextOfAGuessedEncodingGetsAWarning() {
        const Workbench user;
        QProcess program;
        startFor(user, program, "-");
        program.write("// M\xFCller\n");
        program.closeWriteChannel();
        QByteArray errors;
        QVERIFY(eventually([&] { return (errors += program.readAllStandardError()).contains("“Müller”"); }));
        program.kill();
        QVERIFY(program.waitForFinished());
    }

    void aDraftOfALaterFormatIsLeftAlone() {
        Workbench user;
        QVERIFY(QDir().mkpath(user.storage().recoveryFolder));
        put(user.storage().recoveryFolder + "/later.json", R"({"format": 2, "text": "a"})");
        put(user.storage().recoveryFolder + "/cut.json", R"({"format": 1, "te)");
        Workbench bench(user.storage());
        QCOMPARE(notice(bench, Topic::recovery), "");
        QCOMPARE(drafts(user.storage()).size(), 2);
    }

    void aRecoveryFolderThatCannotBeWrittenIsReported() {
        Workbench bench;
        put(bench.storage().recoveryFolder, "a file in its way");
        bench.type("// mine");
        QVERIFY(eventually([&] { return notice(bench, Topic::recovery).contains("would not survive"); }));
    }

    void severalFilesAreImportedIntoANewDocument() {
        Workbench bench;
        const QByteArray owners = "CREATE TABLE owner (id int PRIMARY KEY);\nCREATE VIEW v AS SELECT 1;";
        open(bench,
             {put(bench.path("owners.sql"), owners),
              put(bench.path("pets.sql"), "CREATE TABLE pet (id int PRIMARY KEY, owner int REFERENCES owner);")});
        QCOMPARE(bench.session().snapshot()->specification().schema->relations.size(), 2U);
        QVERIFY(bench.session().checks().size() > 0);
        QCOMPARE(bench.window().files().document().path, "");
        QVERIFY(bench.window().panes().problems->model().index(0).data().toString().startsWith("owners.sql:2"));
        answerNextQuestion(QMessageBox::Ok);
        QVERIFY(!bench.window().files().saveAs(bench.path("owners.sql")));
        QCOMPARE(contentOf(bench.path("owners.sql")), owners);
    }

    void whatCannotBeOpenedLeavesTheDocument_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("truncated") << "a.json" << QByteArray(R"({"openapi": "3.0.0", "paths": {)");
        QTest::newRow("not text") << "a.accltl" << QByteArray("\0\1\2", 3).repeated(1000);
        QTest::newRow("too large") << "a.accltl" << QByteArray(largestText + 1, ' ');
    }

    void whatCannotBeOpenedLeavesTheDocument() {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        Workbench bench("// mine");
        open(bench, {put(bench.path(name), bytes)});
        QVERIFY2(notice(bench, Topic::opening).contains(name), qPrintable(notice(bench, Topic::opening)));
        open(bench, {bench.path("missing.accltl")});
        QVERIFY(notice(bench, Topic::opening).contains("missing.accltl cannot be read"));
        QCOMPARE(bench.editor().text(), "// mine");
    }

    void aNameInAnotherEncodingIsGivenAsTheCause() {
        Workbench bench;
        open(bench, {bench.path(QFile::decodeName("M\xFCller/a.accltl"))});
        QVERIFY(notice(bench, Topic::opening).contains("is not in UTF-8"));
    }

    void aDroppedFileIsOpenedAndRemembered() {
        Workbench bench;
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(put(bench.path("a&b.accltl"), "// dropped"))});
        QDragEnterEvent enter({20, 20}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({20, 20}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QCoreApplication::sendEvent(bench.editor().viewport(), &enter);
        QCoreApplication::sendEvent(bench.editor().viewport(), &drop);
        bench.settle();
        QCOMPARE(bench.editor().text(), "// dropped");

        bench.action("new").trigger();
        QMenu& recent = *bench.window().findChild<QMenu*>("recent");
        emit recent.aboutToShow();
        recent.actions().front()->trigger();
        bench.settle();
        QCOMPARE(bench.editor().text(), "// dropped");
    }
};

ACCLTL_SUITE(FilesTest)
#include "files_test.moc"
