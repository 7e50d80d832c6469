#include "harness/suite.h"
#include "kit/specifications.h"
#include "program.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QTest>

using namespace accltl;

class ExamplesTest : public QObject {
    Q_OBJECT

    static void addBlocksOf(const std::string& page) {
        const QRegularExpression block("^ *```accltl *\n(.*?)^ *```",
                                       QRegularExpression::MultilineOption |
                                           QRegularExpression::DotMatchesEverythingOption);
        const QString text = QString::fromStdString(test::sourceText(page));
        for (const QRegularExpressionMatch& match : block.globalMatch(text))
            QTest::addRow("%s:%d", page.c_str(), static_cast<int>(text.left(match.capturedStart()).count('\n')) + 1)
                << match.captured(1).toUtf8();
    }

private slots:
    void everyExpectationHolds_data() {
        QTest::addColumn<QByteArray>("text");
        for (const char* folder : {"resources/examples", "tests/cases"})
            for (const std::string& file : test::sourceFiles(folder, ".accltl"))
                QTest::newRow(file.c_str()) << QByteArray::fromStdString(test::sourceText(file));
        for (const std::string& page : test::sourceFiles("docs", ".md"))
            addBlocksOf(page);
        addBlocksOf("README.md");
    }

    void everyExpectationHolds() {
        QFETCH(QByteArray, text);
        const test::Run run = test::runAccltl({"check", "-", "--json", "--timeout", "20"}, text);
        for (const QJsonValue check : run.json().value("checks").toArray())
            QVERIFY2(check["expected"].isUndefined() || check["verdict"] == check["expected"],
                     qUtf8Printable(check["name"].toString() + ": " + check["reason"].toString()));
        QVERIFY2(run.exitCode == 0 || run.exitCode == 3, qUtf8Printable(run.output + run.errors));
    }
};

ACCLTL_SUITE(ExamplesTest)
#include "examples_test.moc"
