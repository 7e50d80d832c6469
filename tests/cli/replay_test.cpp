#include "harness/suite.h"
#include "program.h"

#include <QTemporaryFile>
#include <QTest>

using namespace accltl;

class ReplayTest : public QObject {
    Q_OBJECT

    QTemporaryFile file_;

    test::Run replay(const QString& check, const QByteArray& json) {
        return test::runAccltl({"replay", file_.fileName(), "--check", check, "-"}, json);
    }

    static QByteArray lookUp(const QByteArray& name) {
        return "{\"steps\": [{\"method\": \"find\", \"binding\": [" + name + "], \"response\": [[" + name + ", 1]]}]}";
    }

private slots:
    void initTestCase() {
        QVERIFY(file_.open());
        file_.write("relation Home(name, number: int) access find on Home(name) known string \"Jo\" query Q = Home "
                    "check seen: sat F Home_post grounded check never: valid G !Home_post check plan: answerable Q");
        file_.close();
    }

    void acceptsWhatCheckPrints() {
        const QByteArray report = test::runAccltl({"check", file_.fileName(), "--json"}).output.toUtf8();
        QCOMPARE(replay("seen", report).output, "seen: the path is a witness, and proves the verdict yes.\n");
        QCOMPARE(replay("never", report).output, "never: the path is a witness, and proves the verdict no.\n");
    }

    void tellsAWitnessFromAnotherPath() {
        QCOMPARE(replay("seen", lookUp("\"Jo\"")).exitCode, 0);
        const test::Run guess = replay("seen", lookUp("\"Al\""));
        QCOMPARE(guess.exitCode, 1);
        QVERIFY(guess.output.contains("no witness") && guess.output.contains("\"Al\""));
    }

    void refusesBadInput() {
        const test::Run mistyped = replay("seen", lookUp("7"));
        QCOMPARE(mistyped.exitCode, 2);
        QVERIFY(mistyped.errors.startsWith("<stdin>:1:43: error: 7 is not a value of the type string"));
        QVERIFY(replay("sene", lookUp("7")).errors.contains("Did you mean “seen”?"));
        QVERIFY(replay("plan", lookUp("7")).errors.contains("no path to replay"));
    }
};

ACCLTL_SUITE(ReplayTest)
#include "replay_test.moc"
