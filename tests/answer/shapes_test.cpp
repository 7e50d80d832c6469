#include "answer/canonical.h"
#include "answer/cases.h"
#include "answer/random_schema.h"
#include "answer/shapes.h"
#include "harness/suite.h"
#include "kit/specifications.h"

#include <QTest>

using namespace accltl;
using namespace accltl::answering;

namespace {

/// What a deep chase proves, or a folded one refutes; nothing if neither does within its effort.
std::optional<bool> verdictOfChasing(const Theory& theory, const Target& target) {
    Budget budget({.effort = 300'000});
    const auto ignore = [](const Chase&, const std::vector<Number>&) {};
    try {
        for (std::size_t depth = 1;; ++depth) {
            Chase chase = canonicalInstance(theory, target, budget).chase;
            if (analyseCases(chase, 2 * depth, ignore).proved)
                return true;
            chase.foldAfter(depth);
            if (analyseCases(chase, 1000, ignore).counterexample)
                return false;
        }
    } catch (const Exhausted&) {
        return std::nullopt;
    }
}

} // namespace

class ShapesTest : public QObject {
    Q_OBJECT
private slots:
    void agreeWithADeepChase() {
        const unsigned seeds = std::max(qEnvironmentVariableIntValue("ACCLTL_SEEDS"), 1000);
        unsigned endless = 0;
        std::map<std::optional<bool>, unsigned> verdicts;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            test::RandomSchema random(seed);
            std::string text = random.schema();
            for (std::size_t count = 2 + random.below(6); count > 0; --count)
                text += random.linearDependency();
            text += random.query("Q");
            const Specification file = test::specificationOf(text);

            Budget budget({.effort = 20'000'000});
            const Theory theory =
                theoryOf(questionOf(*file.schema, file.dependencies, file.queries[QueryId(0)]), budget);
            QVERIFY2(theory.guarded, text.c_str());
            for (const Target& target : theory.targets) {
                Chase root = canonicalInstance(theory, target, budget).chase;
                const bool answerable = !searchShapes(root);
                const std::optional<bool> expected = verdictOfChasing(theory, target);
                // The chase finds every proof, but the right fold may be out of its reach.
                QVERIFY2(answerable == expected.value_or(false), text.c_str());
                ++verdicts[expected];

                int rounds = 0;
                while (rounds < 8 && root.saturate() && root.advance())
                    ++rounds;
                endless += rounds == 8 ? 1 : 0;
            }
        }
        QVERIFY(verdicts[true] > seeds / 5);
        QVERIFY(verdicts[false] > seeds / 5);
        QVERIFY(verdicts[std::nullopt] < seeds / 100);
        QVERIFY(endless > seeds / 20);
    }
};

ACCLTL_SUITE(ShapesTest)
#include "shapes_test.moc"
