#include "harness/suite.h"
#include "language/decoding.h"
#include "program.h"

#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace accltl;
using test::runAccltl;

class CheckTest : public QObject {
    Q_OBJECT

    static inline const QByteArray head = "type Name relation Home(name: Name, street) access find on Home(name)\n";

    static QJsonObject checkOf(const test::Run& run, int index = 0) {
        return run.json().value("checks")[index].toObject();
    }

    /// Its shortest witness has 2^40 steps.
    static QByteArray counter() {
        QString columns = "b0: bool";
        QString inputs = "b0";
        QString rules = "formula all0 = true ";
        for (int i = 0; i < 40; ++i) {
            columns += QString(", b%1: bool").arg(i + 1);
            inputs += QString(", b%1").arg(i + 1);
            rules += QString("formula b%1 = IsBind_tick(b%1: true) formula all%2 = all%1 & b%1 "
                             "constraint c%1: !b%1 & G (X true -> ((b%1 <-> X !b%1) <-> all%1)) ")
                         .arg(i)
                         .arg(i + 1);
        }
        return ("relation Bits(" + columns + ") access tick on Bits(" + inputs + ") " + rules +
                "check full: sat F all40 check easy: sat true")
            .toUtf8();
    }

private slots:
    void printsAVerdictAndItsWitness() {
        const test::Run run = runAccltl({"check", "-"}, head + "check c: sat Home_post(\"Jo\", \"High St\")");
        QCOMPARE(run.exitCode, 0);
        QVERIFY(run.output.startsWith("c: yes\n"));
        QVERIFY(run.output.contains("1. find(\"Jo\") returns (\"Jo\", \"High St\")\n"));
        QCOMPARE(run.errors, "");
    }

    void printsOneJsonObject() {
        const test::Run run =
            runAccltl({"check", "-", "--json"},
                      head + "constraint none: G !Home_post "
                             "constraint spare: true check a: sat F Home_post check b: valid !Home_post without none");
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(checkOf(run)["verdict"], "no");
        QCOMPARE(checkOf(run)["fragment"], "nullary");
        QCOMPARE(checkOf(run)["core"].toArray(), QJsonArray{"none"});
        QCOMPARE(checkOf(run)["core_minimal"], true);
        QVERIFY(checkOf(run)["seconds"].isDouble());
        QCOMPARE(checkOf(run, 1)["kind"], "valid");
        QCOMPARE(checkOf(run, 1).value("witness")["steps"][0]["binding"], QJsonArray{"Name1"});
        QCOMPARE(run.errors, "");
    }

    void aWrongExpectationExitsWithOne() {
        const test::Run run =
            runAccltl({"check", "-"}, head + "check a: sat true expect yes check b: sat false expect yes");
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.output.contains("b: no, but yes was expected"));
        QVERIFY(run.output.endsWith("Not as expected: b.\n"));
    }

    void aLimitMakesOneCheckUnknownAndExitsWithThree() {
        const test::Run run = runAccltl({"check", "-", "--json", "--timeout", "0.5", "--check", "full"}, counter());
        QCOMPARE(run.exitCode, 3);
        QCOMPARE(checkOf(run)["verdict"], "unknown");
        QCOMPARE(runAccltl({"check", "-", "--timeout=2", "--memory=64"}, counter() + " expect no").exitCode, 1);
    }

    void showsAnErrorWithItsLineAndACaret() {
        const test::Run run = runAccltl({"check", "-"}, head + "check ü: sat\tHom_post");
        QCOMPARE(run.exitCode, 2);
        QCOMPARE(run.output, "");
        QCOMPARE(run.errors, "<stdin>:2:14: error: There is no relation or query “Hom”. Did you mean “Home_post”?\n"
                             "  check ü: sat Hom_post\n"
                             "               ^~~~~~~~\n");
    }

    void badInputIsJsonToo() {
        for (const test::Run& run :
             {runAccltl({"check", "-", "--json"}, "check"), runAccltl({"check", "-", "--json"}, QByteArray(9, '\0')),
              runAccltl({"check", "no such file", "--json"}), runAccltl({"check", "--json"}),
              runAccltl({"check", "-", "--json", "--check", "d"}, "check c: sat true")}) {
            QCOMPARE(run.exitCode, 2);
            QCOMPARE(run.json().value("diagnostics")[0]["severity"], "error");
            QCOMPARE(run.json().value("checks"), QJsonArray());
        }
    }

    void sendsOtherFormatsToImport() {
        const test::Run run = runAccltl({"check", "-"}, "CREATE TABLE home (name text PRIMARY KEY);");
        QCOMPARE(run.exitCode, 2);
        QVERIFY(run.errors.contains("accltl import"));
    }

    void warnsOfAFileWithoutChecks() {
        const test::Run run = runAccltl({"check", "-"}, head);
        QCOMPARE(run.exitCode, 0);
        QVERIFY(run.errors.contains("warning: The file has no check."));
    }

    void runsTheChosenChecksInTheOrderOfTheFile() {
        for (const char* jobs : {"1", "3"}) {
            const test::Run run = runAccltl({"check", "--check", "c", "--check", "a", "-", "--json", "--jobs", jobs},
                                            head + "check a: sat true check b: sat true check c: sat false");
            QCOMPARE(run.json()["checks"].toArray().size(), 2);
            QCOMPARE(checkOf(run)["name"], "a");
            QCOMPARE(checkOf(run, 1)["name"], "c");
        }
    }

    void findsFurtherWitnesses() {
        const QJsonObject check = checkOf(runAccltl({"check", "-", "--json", "--witnesses", "2"},
                                                    head + "access list on Home() check c: sat Home_post"));
        QCOMPARE(check["further_witnesses"].toArray().size(), 1);
        QVERIFY(check["further_witnesses"][0] != check["witness"]);
    }

    void readsFilesAsPeopleSaveThem() {
        const QTemporaryDir folder(QDir::tempPath() + "/Müller's files XXXXXX");
        const std::string text = head.toStdString() + "check c: sat Home_post(“Müller”, _)\n";
        for (const TextFormat format :
             {TextFormat{Encoding::utf8, true, LineEnd::cr}, TextFormat{Encoding::windows1252},
              TextFormat{Encoding::utf16LittleEndian, false, LineEnd::crlf}}) {
            QFile file(folder.filePath("a b.accltl"));
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(QByteArray::fromStdString(encodeText(text, format).value()));
            file.close();
            QVERIFY(runAccltl({"check", file.fileName()}).output.contains("find(\"Müller\")"));
        }
    }

    void warnsOfAGuessedCodePage() {
        const test::Run run = runAccltl({"check", "-"}, head + "check c: sat Home_post(\"\xCC\xE8\xF0\", _)");
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(run.errors.startsWith("<stdin>:2:25: warning: The file is not UTF-8"), qUtf8Printable(run.errors));
    }

    void noticesThatItsOutputIsLost() {
        QProcess process;
        process.setStandardOutputFile("/dev/full");
        process.start(test::programPath("accltl"), {"--version"});
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 2);
    }
};

ACCLTL_SUITE(CheckTest)
#include "check_test.moc"
