#include "decide/deciding.h"
#include "grounding/search.h"
#include "harness/suite.h"
#include "replay/replay.h"
#include "replay/responses.h"
#include "stages/search.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class RoutesTest : public QObject {
    Q_OBJECT
private slots:
    void theTwoRoutesAgreeWithEachOtherAndWithTheEvaluator() {
        std::array<std::size_t, 2> outcomes{};
        for (unsigned seed = 0; seed < 400; ++seed) {
            const std::string text = textOf(randomDeclarations(seed, {.dataflow = seed % 2 == 0}));
            const Specification specification = specificationOf(text);
            const Problem problem = problemOf(specification, checkNamed(specification, "main"));
            Budget budget;
            const std::optional<Path> staged = searchByStages(problem, budget);
            QVERIFY2(!staged || !replay(problem, *staged, budget).fault, text.c_str());
            const Grounded grounded = searchByGrounding(problem, 2, budget);
            if (grounded.outcome == Grounded::Outcome::noneWithinBound)
                continue;
            QVERIFY2(staged.has_value() == (grounded.outcome == Grounded::Outcome::path), text.c_str());
            QVERIFY2(!staged || !replay(problem, grounded.path, budget).fault, text.c_str());
            ++outcomes[staged ? 1 : 0];
        }
        QVERIFY(outcomes[0] > 50 && outcomes[1] > 50);
    }

    void noPathIsFoundByChanceWhereNoneWasProved() {
        std::size_t proofs = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            const std::string text = textOf(randomDeclarations(seed, ingredientsFor(seed)));
            const Specification specification = specificationOf(text);
            const Result result = resultOf(specification, "main", {.effort = 200'000});
            QVERIFY2(result.verdict != Verdict::unknown || (seed % 3 == 2 && result.limit), text.c_str());
            if (!result.core)
                continue;
            ++proofs;
            const Problem problem = problemOf(specification, checkNamed(specification, "main"));
            std::mt19937 random(seed);
            Budget budget;
            for (std::size_t attempt = 0; attempt < 100; ++attempt) {
                const Path path =
                    withRepeatedRows(*problem.schema, randomPath(*problem.schema, 1 + attempt % 4, random));
                QVERIFY2(replay(problem, path, budget).fault, text.c_str());
            }
        }
        QVERIFY(proofs > 50);
    }

    void renamingAndReorderingChangeNoVerdict() {
        for (unsigned seed = 1000; seed < 1200; ++seed) {
            Ingredients ingredients = ingredientsFor(seed);
            const std::string text = textOf(randomDeclarations(seed, ingredients));
            ingredients.suffix = "é#";
            std::vector<std::string> lines = randomDeclarations(seed, ingredients);
            std::shuffle(lines.begin(), lines.end(), std::mt19937(seed));
            const Result first = resultOf(specificationOf(text), "main", {.effort = 200'000});
            const Result second = resultOf(specificationOf(textOf(lines)), "main", {.effort = 200'000});
            QVERIFY2(first.classification->fragment == second.classification->fragment, text.c_str());
            QVERIFY2(first.verdict == second.verdict || first.limit || second.limit, text.c_str());
        }
    }
};

ACCLTL_SUITE(RoutesTest)
#include "routes_test.moc"
