#include "automata/outline.h"
#include "harness/suite.h"
#include "kit/specifications.h"
#include "stages/outline.h"
#include "stages/search.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class OutlineTest : public QObject {
    Q_OBJECT

    static Problem problemNamed(const std::string& file, std::string_view name) {
        const Specification specification = caseFile(file);
        return problemOf(specification, checkNamed(specification, name));
    }

    static void verifyRun(const Problem& problem, const Path& witness, std::size_t mostStates) {
        Budget budget;
        const AutomatonOutline automaton = outlineAutomaton(problem, witness, mostStates, budget);
        QCOMPARE(automaton.run.size(), witness.size());
        std::size_t state = 0;
        for (const std::size_t edge : automaton.run)
            QCOMPARE(automaton.edges[edge].source, std::exchange(state, automaton.edges[edge].target));
        QVERIFY(automaton.states[state].accepting);

        std::size_t step = 0;
        for (const StagesOutline::Stage& stage : outlineStages(problem, witness, 1000, budget).stages) {
            QCOMPARE(stage.firstStep, std::exchange(step, stage.endStep));
            QVERIFY(!stage.rules.empty());
        }
        QCOMPARE(step, witness.size());
    }

    Budget budget_;

private slots:
    void everyWitnessHasAnAcceptingRunThatItsStagesCover() {
        int witnesses = 0;
        for (const char* file : {"paper/directory.accltl", "paper/parity.accltl", "semantics/recursion.accltl",
                                 "semantics/time.accltl", "semantics/finite.accltl"}) {
            const Specification specification = caseFile(file);
            for (const Check& check : specification.checks) {
                if (check.kind == CheckKind::answerable || check.expected != verdictWithPath(check.kind))
                    continue;
                const Problem problem = problemOf(specification, check);
                for (const std::size_t mostStates : {1, 50})
                    verifyRun(problem, *searchByStages(problem, budget_), mostStates);
                ++witnesses;
            }
        }
        QVERIFY(witnesses > 20);
    }

    void relevanceHasThreeZonesWithGuardsInTheUsersNames() {
        const AutomatonOutline outline =
            outlineAutomaton(problemNamed("paper/directory.accltl", "smith_helps"), {}, 50, budget_);
        QCOMPARE(outline.states.size(), 3U);
        const std::vector<std::string> pivot{R"(IsBind_AcM1("Smith"))", "!JonesAddress_pre(s, p, h)"};
        QCOMPARE(std::ranges::count(outline.edges, pivot, &AutomatonOutline::Edge::guard), 1);
    }

    void aCycleIsOneComponent() {
        const Specification specification = specificationOf(R"(
            relation R(a) access m on R()
            automaton A { initial a accepting c  a -> b when true  b -> a when true  b -> c when R_post }
            check c: nonempty A)");
        const auto states =
            outlineAutomaton(problemOf(specification, checkNamed(specification, "c")), {}, 50, budget_).states;
        QCOMPARE(states.size(), 3U);
        QCOMPARE(states[1].name, "b");
        QCOMPARE(states[0].component, states[1].component);
        QVERIFY(states[2].component > states[1].component);
    }

    void aHugeAutomatonIsBuiltOnlyAsFarAsItIsDrawn() {
        std::string goals = "true";
        for (int i = 0; i < 40; ++i)
            goals += " & F R_post(\"" + std::to_string(i) + "\")";
        const Specification specification = specificationOf("relation R(a) access m on R() check c: sat " + goals);
        Budget small({.effort = 3'000'000});
        const auto states =
            outlineAutomaton(problemOf(specification, checkNamed(specification, "c")), {}, 10, small).states;
        QCOMPARE(states.size(), 10U);
        QVERIFY(states.front().cut);
    }

    void aBlockedStageNamesWhatBlockedIt() {
        const StagesOutline outline =
            outlineStages(problemNamed("paper/directory.accltl", "address_needs_mobile"), {}, 50, budget_);
        QCOMPARE(outline.stages.back().blocked.text(),
                 "The ways through this stage make true what has to stay false: Mobile#_post.");
        QCOMPARE(outline.stages.back().patterns, std::vector<std::string>{"Mobile#@0..4"});
    }
};

ACCLTL_SUITE(OutlineTest)
#include "outline_test.moc"
