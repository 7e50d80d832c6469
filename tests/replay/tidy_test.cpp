#include "harness/suite.h"
#include "kit/paths.h"
#include "kit/random_specification.h"
#include "kit/specifications.h"
#include "replay/replay.h"
#include "replay/responses.h"
#include "replay/tidy.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class TidyTest : public QObject {
    Q_OBJECT

    static std::string tidy(const std::string& check, const std::string& path, const Limits& limits = {}) {
        const Specification specification = specificationOf(R"(
            type Page  relation Link(source: Page, target: Page)  relation Prize(page: Page)
            access follow on Link(source)  exact access whole on Link(target)  idempotent access same on Link()
            access look on Prize(page)     known Page "home"  check c: )" +
                                                            check);
        const Schema& schema = *specification.schema;
        Budget budget(limits);
        return textOf(schema,
                      tidied(problemOf(specification, checkNamed(specification, "c")), pathOf(schema, path), budget));
    }

    /// The paths that lack one step, or one row wherever it stands.
    static std::vector<Path> shorterThan(const Path& path) {
        std::vector<Path> paths;
        for (std::size_t step = 0; step < path.size(); ++step) {
            paths.push_back(path);
            paths.back().erase(paths.back().begin() + static_cast<std::ptrdiff_t>(step));
            for (const Row& row : path[step].response)
                for (Step& other : paths.emplace_back(path))
                    if (other.method == path[step].method)
                        std::erase(other.response, row);
        }
        return paths;
    }

private slots:
    void dropsWhatIsNotNeededAndNamesTheRest() {
        QCOMPARE(tidy("sat F Prize_post & G !Prize_post(\"home\") grounded",
                      "look(home):; follow(home): home p, home q; follow(p): p r; look(q): q; same(): q r"),
                 "follow(home): home Page1; look(Page1): Page1");
    }

    void dropsARowFromEveryResponseThatOwesIt() {
        QCOMPARE(tidy("sat IsBind_same & X IsBind_same & X X IsBind_whole", "same(): a b; same(): a b; whole(b): a b"),
                 "same():; same():; whole(Page1):");
    }

    void joinsRepeatedAccesses() {
        QCOMPARE(tidy(R"(sat F (Link_post("home", "a") & Link_post("home", "b")))",
                      "follow(home): home a; follow(home): home b"),
                 "follow(home): home a, home b");
    }

    void letsOneValueServeForTwo() {
        QCOMPARE(tidy("sat F Prize_post grounded", "follow(home): home p; look(p): p"), "look(home): home");
        QCOMPARE(tidy(R"(sat Link_post("a", _) & Link_post(_, "b"))", "same(): a p, q b"), "same(): a b");
    }

    void keepsAWitnessWhenTheBudgetEnds() {
        QCOMPARE(tidy("sat true", "look(p):; look(q):", {.effort = 0}), "look(Page1):; look(Page2):");
    }

    void aChainOfLookUpsTakesLinearEffort() {
        constexpr std::size_t length = 1000;
        std::string file = "type T0 known T0 \"v0\" check c: sat F R" + std::to_string(length - 1) + "_post grounded\n";
        std::string path;
        for (std::size_t i = 0; i < length; ++i) {
            const QString step = "m%1(v%1): v%1 v%2;";
            const QString form = "type T%2 relation R%1(a: T%1, b: T%2) access m%1 on R%1(a)\n";
            file += form.arg(i).arg(i + 1).toStdString();
            path += step.arg(i).arg(i + 1).toStdString();
        }
        const Specification specification = specificationOf(file);
        const Problem problem = problemOf(specification, checkNamed(specification, "c"));
        Budget budget;
        QCOMPARE(tidied(problem, pathOf(*problem.schema, path + "m0(v0):"), budget).size(), length);
        QVERIFY(budget.effortSpent() < 10 * length);
    }

    void leavesAWitnessWithNothingToSpare() {
        std::size_t witnesses = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            const std::string text = textOf(randomDeclarations(seed, {true, true, true}));
            const Specification specification = specificationOf(text);
            const Problem problem = problemOf(specification, checkNamed(specification, "main"));
            std::mt19937 random(seed);
            Budget budget;
            for (std::size_t attempt = 0; attempt < 20; ++attempt) {
                const Path path =
                    withRepeatedRows(*problem.schema, randomPath(*problem.schema, 2 + attempt % 5, random));
                if (replay(problem, path, budget).fault)
                    continue;
                ++witnesses;
                const Path witness = tidied(problem, path, budget);
                QVERIFY2(!replay(problem, witness, budget).fault, text.c_str());
                for (const Path& shorter : shorterThan(witness))
                    QVERIFY2(replay(problem, shorter, budget).fault, text.c_str());
            }
        }
        QVERIFY(witnesses > 100);
    }
};

ACCLTL_SUITE(TidyTest)
#include "tidy_test.moc"
