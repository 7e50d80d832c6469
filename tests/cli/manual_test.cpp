#include "harness/suite.h"
#include "kit/specifications.h"
#include "program.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace accltl;

class ManualTest : public QObject {
    Q_OBJECT

    /// Fenced code: ```language remark
    struct Block {
        QString place, language, remark, text;
    };

    static std::vector<std::string> pages() {
        std::vector<std::string> all = test::sourceFiles("docs", ".md");
        all.emplace_back("README.md");
        return all;
    }

    static QRegularExpression linesLike(const QString& pattern) {
        return QRegularExpression(pattern, QRegularExpression::MultilineOption);
    }

    static QList<Block> blocksOf(const std::string& page) {
        const QString text = QString::fromStdString(test::sourceText(page));
        QList<Block> blocks;
        for (const QRegularExpressionMatch& match : linesLike("^```(\\w+) *(.*)\n((?s).*?)^```").globalMatch(text)) {
            const qsizetype line = text.left(match.capturedStart()).count('\n') + 1;
            blocks.append({QString::fromStdString(page) + ':' + QString::number(line), match.captured(1),
                           match.captured(2), match.captured(3)});
        }
        return blocks;
    }

    static QStringList anchorsOf(const std::string& page) {
        const QString text = QString::fromStdString(test::sourceText(page));
        QStringList anchors;
        for (const QRegularExpressionMatch& heading : linesLike("^#+ (.*)").globalMatch(text))
            anchors += heading.captured(1).toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-');
        return anchors;
    }

    /// The examples, the manual's other inputs, and the blocks of the page that have a file name.
    static void furnish(const QDir& folder, const std::string& page) {
        for (const char* source : {"resources/examples", "tests/cli/manual_inputs"})
            for (const QFileInfo& file : QDir(test::sourcePath(source)).entryInfoList(QDir::Files))
                QVERIFY(QFile::copy(file.filePath(), folder.filePath(file.fileName())));
        for (const Block& block : blocksOf(page))
            if (QFile file(folder.filePath(block.remark)); block.remark.endsWith(".accltl"))
                QVERIFY(file.open(QFile::NewOnly) && file.write(block.text.toUtf8()) > 0);
    }

private slots:
    void everyExpectationHolds_data() {
        QTest::addColumn<QString>("text");
        for (const char* folder : {"resources/examples", "tests/cases"})
            for (const std::string& file : test::sourceFiles(folder, ".accltl"))
                QTest::newRow(file.c_str()) << QString::fromStdString(test::sourceText(file));
        for (const std::string& page : pages()) {
            QString file;
            for (const Block& block : blocksOf(page)) {
                if (block.language != "accltl")
                    continue;
                // What is added may change the earlier verdicts.
                file =
                    block.remark == "continued" ? file.remove(linesLike(" expect (yes|no)")) + block.text : block.text;
                QTest::newRow(qUtf8Printable(block.place)) << file;
            }
        }
    }

    void everyExpectationHolds() {
        QFETCH(QString, text);
        const test::Run run = test::runAccltl({"check", "-", "--timeout", "20"}, text.toUtf8());
        QVERIFY2(run.exitCode == 0, qUtf8Printable(run.output + run.errors));
    }

    void everyCommandWorks_data() {
        QTest::addColumn<QString>("page");
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("shown");
        const QRegularExpression command = linesLike("^\\$ (.*\n)");
        for (const std::string& page : pages())
            for (const Block& block : blocksOf(page)) {
                QString typed;
                for (const QRegularExpressionMatch& line : command.globalMatch(block.text))
                    typed += line.captured(1);
                if (block.language == "console")
                    QTest::newRow(qUtf8Printable(block.place))
                        << page.c_str() << typed << QString(block.text).remove(command);
                else if (block.language == "sh" && block.text.startsWith("accltl "))
                    QTest::newRow(qUtf8Printable(block.place))
                        << page.c_str() << "set -eo pipefail\n" + block.text << "";
            }
    }

    /// A `console` block has to print what it shows, and an `sh` block has to succeed.
    void everyCommandWorks() {
        QFETCH(QString, page);
        QFETCH(QString, script);
        QFETCH(QString, shown);
        const QTemporaryDir folder;
        furnish(folder.path(), page.toStdString());
        QProcess shell;
        shell.setWorkingDirectory(folder.path());
        shell.setProcessChannelMode(QProcess::MergedChannels);
        shell.start("bash", {"-c", "PATH=$0:$PATH\n" + script, QFileInfo(test::programPath("accltl")).path()});
        QVERIFY(shell.waitForFinished(-1));
        const QString printed = QString::fromUtf8(shell.readAll());
        if (shown.isEmpty())
            QVERIFY2(shell.exitCode() == 0, qUtf8Printable(printed));
        else
            QCOMPARE(printed, shown);
    }

    void everyLinkLeadsSomewhere() {
        const QRegularExpression link("\\]\\(([^)#]*)#?([^)]*)\\)");
        for (const std::string& page : pages())
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(QString::fromStdString(test::sourceText(page)))) {
                const QFileInfo from(QString::fromStdString(page));
                const QString target =
                    from.dir().filePath(match.capturedLength(1) > 0 ? match.captured(1) : from.fileName());
                const QString anchor = match.captured(2);
                QVERIFY2(QFile::exists(test::sourcePath(target)) &&
                             (anchor.isEmpty() || anchorsOf(target.toStdString()).contains(anchor)),
                         qUtf8Printable(from.filePath() + ": " + match.captured()));
            }
    }

    void theTableOfThePapersResultsNamesFilesThatExist() {
        const QString page = QString::fromStdString(test::sourceText("docs/engine.md"));
        const QString table = page.section("## From the paper to the code", 1).section("\n## ", 0, 0);
        int files = 0;
        for (const QRegularExpressionMatch& row : linesLike("^\\|.*\\|(.*)\\|(.*)\\|$").globalMatch(table))
            for (const int column : {1, 2})
                for (const QRegularExpressionMatch& name : linesLike("`(.*?)`").globalMatch(row.captured(column))) {
                    const QString path = (column == 1 ? "engine/" : "tests/") + name.captured(1);
                    QVERIFY2(QFile::exists(test::sourcePath(path)), qUtf8Printable(path));
                    ++files;
                }
        QVERIFY(files > 20);
    }
};

ACCLTL_SUITE(ManualTest)
#include "manual_test.moc"
