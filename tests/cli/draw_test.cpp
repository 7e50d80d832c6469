#include "cli/program.h"
#include "harness/suite.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace accltl;

class DrawTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    test::Run draw(const QString& file, const QString& view, const QString& output,
                   const QStringList& more = {}) const {
        const QString path = test::sourcePath("tests/cases/" + file + ".accltl");
        return test::runAccltl(QStringList{"draw", path, "--view", view, "--output", folder_.filePath(output)} + more);
    }
    QByteArray drawn(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void writesEveryViewInEveryFormat_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("view");
        for (const char* file : {"paper/directory", "semantics/spelling"})
            for (const char* view : {"schema", "automaton", "stages", "witness", "tree"})
                QTest::addRow("%s %s", file, view) << file << view;
    }

    void writesEveryViewInEveryFormat() {
        QFETCH(QString, file);
        QFETCH(QString, view);
        const std::map<QString, QByteArray> marks{
            {"svg", "<text"}, {"pdf", "%PDF"}, {"png", "PNG"}, {"dot", "digraph"}, {"tex", "\\begin{tikzpicture}"}};
        for (const auto& [suffix, mark] : marks) {
            QFile::remove(folder_.filePath("a." + suffix));
            const test::Run run = draw(file, view, "a." + suffix);
            QCOMPARE(run.errors, "");
            QCOMPARE(run.exitCode, 0);
            QVERIFY(drawn("a." + suffix).contains(mark));
        }
    }

    void awkwardTextComesOutAsItWasWritten() {
        const QString written = "\"Müller-Weg <b>\\\"7\\\"</b> \\\\N & {a|b}\"";
        for (const char* view : {"schema", "witness", "tree"}) {
            QCOMPARE(draw("semantics/spelling", view, "b.svg").exitCode, 0);
            QVERIFY2(drawn("b.svg").contains(written.toHtmlEscaped().toUtf8()), view);
        }
    }

    void saysWhichCheckItChose() {
        QVERIFY(draw("paper/directory", "witness", "c.dot").output.contains("smith_helps."));
        QCOMPARE(draw("paper/directory", "witness", "c.dot", {"--check", "figure_1"}).output, "");
        QVERIFY(drawn("c.dot").contains("Parks Rd"));
    }

    void marksTheStepsOfARelevantCheck() {
        QCOMPARE(draw("paper/directory", "witness", "c.dot", {"--check", "smith_helps"}).exitCode, 0);
        QCOMPARE(drawn("c.dot").count("the access in question"), 1);
        QCOMPARE(drawn("c.dot").count("gives a new answer"), 1);
    }

    void aPathThatIsNotUtf8IsNamedAsTheCause() {
        QProcess shell;
        shell.setWorkingDirectory(folder_.path());
        shell.start("bash", {"-c", R"("$0" draw - --view schema --output $'\xE9.svg' <<<'relation R(a)')",
                             test::programPath("accltl")});
        QVERIFY(shell.waitForFinished());
        QVERIFY(shell.readAllStandardError().contains("is not in UTF-8"));
        QCOMPARE(shell.exitCode(), 2);
    }

    void aTreeBranches() {
        QCOMPARE(draw("paper/branching", "tree", "d.dot", {"--check", "two_futures"}).exitCode, 0);
        QCOMPARE(drawn("d.dot").count("n1 -> "), 2);
    }

    void readsStandardInput() {
        const QStringList arguments{"draw", "-", "--view", "schema", "--output", folder_.filePath("é e.svg")};
        QCOMPARE(test::runAccltl(arguments, "relation R(a) access find on R(a)").exitCode, 0);
        QVERIFY(drawn("é e.svg").contains(">find<"));
    }

    void saysWhyThereIsNoPicture() {
        const auto refused = [&](const QString& view, const QString& output, const QString& check, const QString& why) {
            const test::Run run = draw("paper/directory", view, output, {"--check", check});
            QVERIFY2(run.errors.contains(why), qPrintable(run.errors));
            QCOMPARE(run.exitCode, 2);
            QVERIFY(!QFile::exists(folder_.filePath(output)));
        };
        refused("witness", "e.svg", "until_grounded", "no witness");
        refused("automaton", "e.svg", "phone_answerable", "no automaton");
        refused("witness", "e.svg", "untill", "until");
        refused("witnes", "e.svg", "until", "not a view");
        refused("witness", "e.jpg", "until", "does not tell the format");
        refused("witness", "absent/e.svg", "until", "could not be written");
    }
};

ACCLTL_SUITE(DrawTest)
#include "draw_test.moc"
