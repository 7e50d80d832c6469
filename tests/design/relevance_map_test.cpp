#include "answer/random_schema.h"
#include "decide/decide.h"
#include "design/relevance_map.h"
#include "harness/suite.h"
#include "kit/specifications.h"
#include "language/printer.h"

#include <QTest>

using namespace accltl;

namespace {

/// Each form returns the input of the next, and has a query of its own.
Specification chainOfForms(int length) {
    QString text = "type T0  known T0 \"start\" ";
    for (int i = 0; i < length; ++i)
        text += QString("type T%2  relation R%1(a: T%1, b: T%2)  exact access m%1 on R%1(a)  "
                        "constraint k%1: key R%1(a)  query Q%1(a, b) = R%1(a, b)\n")
                    .arg(i)
                    .arg(i + 1);
    return test::specificationOf(text.toStdString());
}

QStringList linesOf(const std::vector<MapCell>& cells) {
    QStringList lines;
    for (const MapCell& cell : cells)
        lines.append(QString::fromStdString(std::string(keyword(cell.verdict)) + ": " + cell.reason.text()));
    return lines;
}

} // namespace

class RelevanceMapTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithDecidingEachCell() {
        const unsigned seeds = std::max(qEnvironmentVariableIntValue("ACCLTL_SEEDS"), 100);
        const Limits limits{.effort = 300'000};
        std::map<Verdict, unsigned> compared;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            test::RandomSchema random(seed);
            std::string text = random.schema();
            text += random.constraint();
            text += random.query("P");
            text += random.query("Q");
            Specification file = test::specificationOf(text);
            for (const MapCell& cell : wholeMap(file, {.jobs = 1, .limits = limits})) {
                Budget budget(limits);
                const Check check = relevanceCheck(file, cell.method, cell.query);
                const Verdict expected = decide(file, check, budget).verdict;
                QVERIFY2(cell.verdict == expected || expected == Verdict::unknown,
                         (text + printQuestion(file, check)).c_str());
                ++compared[expected];
            }
        }
        QVERIFY(compared[Verdict::yes] > seeds);
        QVERIFY(compared[Verdict::no] > seeds);
    }

    void eachCellHasAReason() {
        const Specification file = test::specificationOf(R"(type Id, Code
            relation Staff(id: Id)  relation Pay(id: Id, amount: int)  relation Log(n: int)  relation Vault(code: Code)
            access staff on Staff()  access pay on Pay(id)  access log on Log()  access vault on Vault(code)
            query Q(a) = Pay(_, a))");
        QCOMPARE(linesOf(wholeMap(file, {})),
                 (QStringList{"yes: staff can lead to a new answer of Q, by way of pay.",
                              "yes: pay can return a row that leads to a new answer of Q.",
                              "no: Nothing that log returns can lead to a row of Q.",
                              "no: No grounded path can use vault: its input code needs a value of Code, and none can "
                              "ever be learnt."}));
    }

    void respectsKeysAndExactMethods() {
        const Specification file = test::specificationOf(R"(type Film, Title, Copy
            relation film(id: Film, title: Title)  relation copy(id: Copy, film: Film)
            exact access film on film(id)  exact access titled on film(title)
            exact access copy on copy(id)  exact access copies on copy(film)
            constraint f: key film(id)  constraint c: key copy(id)  known Film "2"
            query Q(t, c) = film("1", t) & copy(c, "1"))");
        QCOMPARE(
            linesOf(wholeMap(file, {})),
            (QStringList{"yes: film can return a row that leads to a new answer of Q.",
                         "yes: titled can return a row that leads to a new answer of Q.",
                         "no: copy returns nothing new: its input id is a key, and is learnt only from the row itself.",
                         "yes: copies can return a row that leads to a new answer of Q."}));
    }

    void isTheSameOnAnyNumberOfJobs() {
        const Specification file = chainOfForms(12);
        const std::vector<MapCell> cells = wholeMap(file, {.jobs = 1});
        QCOMPARE(cells.size(), 144U);
        for (const MapCell& cell : cells)
            QCOMPARE(cell.verdict, cell.method.index <= cell.query.index ? Verdict::yes : Verdict::no);
        QCOMPARE(linesOf(wholeMap(file, {.jobs = 5})), linesOf(cells));
    }

    void aCellThatRunsOutIsUnknown() {
        QCOMPARE(wholeMap(chainOfForms(1), {.limits = {.effort = 0}}).front().verdict, Verdict::unknown);
    }

    void deliversNothingAfterAStop() {
        std::atomic<bool> stop = false;
        int delivered = 0;
        mapRelevance(chainOfForms(12), {.jobs = 3, .limits = {.stop = &stop}},
                     [&](const MapCell&) { stop = ++delivered >= 10; });
        QCOMPARE(delivered, 10);
    }
};

ACCLTL_SUITE(RelevanceMapTest)
#include "relevance_map_test.moc"
