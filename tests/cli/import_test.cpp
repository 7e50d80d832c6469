#include "harness/suite.h"
#include "program.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

using namespace accltl;

class ImportTest : public QObject {
    Q_OBJECT

    static constexpr const char* script = "CREATE TABLE t (id int PRIMARY KEY);\nCREATE VIEW v AS SELECT 1;\n";

    static QByteArray contentOf(const QString& path) {
        QFile file(path);
        return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void printsAFileThatChecks() {
        const test::Run run = test::runAccltl({"import", "-"}, script);
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(run.errors.startsWith("<stdin>:2:1: warning:"), qUtf8Printable(run.errors));
        QCOMPARE(test::runAccltl({"check", "-"}, run.output.toUtf8()).exitCode, 0);
    }

    void neverLosesAFile() {
        const QTemporaryDir folder;
        const QString output = folder.filePath("out.accltl");
        QCOMPARE(test::runAccltl({"import", "-", "--output", output}, script).exitCode, 0);
        const QByteArray written = contentOf(output);
        QVERIFY(written.contains("relation t("));

        QCOMPARE(test::runAccltl({"import", "-", "--output", output}, "CREATE TABLE u (").exitCode, 2);
        QVERIFY(test::runAccltl({"import", output, "--output", output}).errors.contains("overwrite"));
        QCOMPARE(contentOf(output), written);

        QCOMPARE(test::runAccltl({"import", "-", "--output", output}, "CREATE TABLE u (a);").exitCode, 0);
        QVERIFY(contentOf(output).contains("relation u("));
        QCOMPARE(test::runAccltl({"import", "-", "--output", folder.filePath("no/such")}, script).exitCode, 2);
    }
};

ACCLTL_SUITE(ImportTest)
#include "import_test.moc"
