#include "harness/suite.h"
#include "language/printer.h"
#include "language/reader.h"

#include <QTest>
#include <QThread>

using namespace accltl;

class LimitsTest : public QObject {
    Q_OBJECT

    static std::string repeated(const QString& pattern, int count) {
        QString text;
        for (int i = 0; i < count; ++i)
            text += QString(pattern).replace("NEW", QString::number(i + 1)).replace("OLD", QString::number(i));
        return text.toStdString();
    }

    /// The errors of a text, which is read and printed on a stack far too small to recurse on.
    static QStringList errorsOf(const std::string& text) {
        QStringList errors;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            const Reading reading = readSpecification("relation S(a, b) " + text);
            for (const Diagnostic& diagnostic : reading.diagnostics)
                errors << QString::fromStdString(diagnostic.message.text());
            if (errors.isEmpty() && print(reading.specification).empty())
                errors << "nothing was printed";
        }));
        thread->setStackSize(256 * 1024);
        thread->start();
        thread->wait();
        return errors;
    }

    template <class Maker>
    static void nestsUpToTheLimit(Maker textOfDepth) {
        QCOMPARE(errorsOf(textOfDepth(5000)), QStringList());
        const QStringList errors = errorsOf(textOfDepth(5001));
        QCOMPARE(errors.size(), 1);
        QVERIFY(errors.front().contains("5000"));
    }

private slots:
    void brackets() {
        nestsUpToTheLimit([](int n) { return "check c: sat " + repeated("(", n) + "S_pre" + repeated(")", n); });
    }

    void prefixes() {
        nestsUpToTheLimit([](int n) { return "check c: sat " + repeated("X (", n) + "S_pre" + repeated(")", n); });
    }

    void untilChains() {
        nestsUpToTheLimit([](int n) { return "check c: sat " + repeated("S_pre U ", n) + "S_post"; });
    }

    void quantifiers() {
        nestsUpToTheLimit([](int n) { return "check c: sat " + repeated("exists x. ", n) + "S_pre(x, x)"; });
    }

    void chainsOfDefinitions() {
        nestsUpToTheLimit(
            [](int n) { return repeated("formula fOLD = X fNEW ", n) + "formula f" + std::to_string(n) + " = S_pre"; });
        nestsUpToTheLimit([](int n) { return "query Q0 = S " + repeated("query QNEW = QOLD ", n); });
    }

    void aChainOfAndIsNotNesting() {
        QCOMPARE(errorsOf("formula f = S_pre check c: sat " + repeated("f & f | ", 20'000) + "f"), QStringList());
    }

    void formulasThatDoubleAreShared() {
        QCOMPARE(errorsOf("formula f0 = S_pre " + repeated("formula fNEW = fOLD & X fOLD ", 100)), QStringList());
    }

    void refusesWhatWouldMultiplyOutTooFar() {
        const QStringList errors =
            errorsOf("query Q = " + repeated("(S(xNEW, y) | S(y, xNEW)) & ", 2000) + "S query P = Q");
        QCOMPARE(errors.size(), 1);
        QVERIFY(errors.front().contains("1000000"));
    }

    void refusesAnEndlessName() {
        QCOMPARE(errorsOf("type " + std::string(1000, 'a')), QStringList());
        QCOMPARE(errorsOf("type " + std::string(1001, 'a')).size(), 1);
        QCOMPARE(errorsOf("type " + validName(std::string(2000, 'a'))), QStringList());
    }

    void stopsAfterAThousandErrors() {
        const QStringList errors = errorsOf(repeated("check cNEW: sat wrongNEW\n", 1100));
        QCOMPARE(errors.size(), 1001);
        QVERIFY(errors.back().contains("stopped"));
    }
};

ACCLTL_SUITE(LimitsTest)
#include "limits_test.moc"
