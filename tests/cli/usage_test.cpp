#include "harness/suite.h"
#include "kit/specifications.h"
#include "program.h"

#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace accltl;
using test::runAccltl;

class UsageTest : public QObject {
    Q_OBJECT

    static QStringList matchesIn(const QString& text, const QString& pattern) {
        QStringList found;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
            found << match.captured(1);
        found.sort();
        return found;
    }

    static QStringList commands() { return matchesIn(runAccltl({"--help"}).output, "^  ([a-z]+) "); }
    static QStringList flagsOf(const QString& command) {
        return matchesIn(runAccltl({command, "--help"}).output, "^  (?:-[a-z], ?| *)(--[a-z]+)");
    }

    static QStringList completionsOf(const QStringList& words) {
        const QString script =
            "source \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); _accltl; echo \"${COMPREPLY[*]}\"";
        QProcess bash;
        bash.start("bash",
                   QStringList{"-c", script, test::sourcePath("resources/completion/accltl.bash"), "accltl"} + words);
        bash.waitForFinished();
        return matchesIn(QString::fromUtf8(bash.readAllStandardOutput()), "(\\S+)");
    }

private slots:
    void printsItsVersion() {
        const test::Run run = runAccltl({"--version"});
        QCOMPARE(run.exitCode, 0);
        QVERIFY(run.output.contains(QRegularExpression("^accltl \\d+\\.\\d+\\.\\d+\n$")));
    }

    void refusesBadUsage_data() {
        QTest::addColumn<QString>("words");
        QTest::newRow("") << "A command is needed";
        QTest::newRow("chekc -") << "Did you mean “check”?";
        QTest::newRow("check") << "FILE";
        QTest::newRow("check - --jsno") << "Did you mean “--json”?";
        QTest::newRow("check - other") << "no use for “other”";
        QTest::newRow("check - --timeout 1,5") << "number of seconds";
        QTest::newRow("check - --timeout nan") << "number of seconds";
        QTest::newRow("check - --jobs 0") << "whole number";
        QTest::newRow("check - --memory -1") << "whole number";
        QTest::newRow("replay - -") << "--check";
        QTest::newRow("replay - - --check c") << "both";
    }

    void refusesBadUsage() {
        QFETCH(QString, words);
        const test::Run run = runAccltl(QString(QTest::currentDataTag()).split(' ', Qt::SkipEmptyParts));
        QCOMPARE(run.exitCode, 2);
        QVERIFY2(run.errors.contains(words), qUtf8Printable(run.errors));
    }

    /// Each pattern finds the parts of its file that are about the command %1.
    void namesExactlyTheFlagsOfEachCommand_data() {
        QTest::addColumn<QString>("parts");
        QTest::newRow("docs/command-line.md") << "^accltl %1 (FILE.*|INPUT.*)";
        QTest::newRow("resources/man/accltl.1") << R"((?s)^\.SY "accltl %1"(.*?)^\.SY)";
        QTest::newRow("resources/completion/_accltl") << R"(^[a-z|]*\b%1\b[a-z|]*\) (.*))";
        QTest::newRow("resources/completion/accltl.fish") << R"(subcommand_from [a-z ]*\b%1\b[a-z ]*'(.*))";
    }

    void namesExactlyTheFlagsOfEachCommand() {
        QFETCH(QString, parts);
        QVERIFY(commands().contains("replay"));
        QString text = QString::fromStdString(test::sourceText(QTest::currentDataTag()));
        text.replace("\\-", "-").replace(" -l ", " --");
        for (const QString& command : commands()) {
            // In zsh, (--csv) only names a flag that another one rules out.
            const QStringList named = matchesIn(matchesIn(text, parts.arg(command)).join(' '), R"((?<!\()(--[a-z]+))");
            QStringList flags = flagsOf(command);
            flags.removeAll("--help");
            QCOMPARE(named, flags);
        }
    }

    void bashCompletesExactlyWhatHelpNames() {
        QCOMPARE(completionsOf({""}), commands());
        for (const QString& command : commands())
            QCOMPARE(completionsOf({command, "--"}), flagsOf(command));
    }

    void bashCompletesTheNamesOfChecks() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("my café.accltl");
        QVERIFY(QFile::copy(test::sourcePath("tests/cases/paper/directory.accltl"), path));
        for (const QString& typed : QStringList{'"' + path + '"', QString(path).replace(" ", "\\ ")})
            QCOMPARE(completionsOf({"check", typed, "--check", "until"}), (QStringList{"until", "until_grounded"}));
    }

    void bashCompletesAfterAnEqualsSign() {
        QCOMPARE(completionsOf({"draw", "--view", "=", "s"}), (QStringList{"schema", "stages"}));
        QCOMPARE(completionsOf({"draw", "--view", "="}).size(), 5);
    }
};

ACCLTL_SUITE(UsageTest)
#include "usage_test.moc"
