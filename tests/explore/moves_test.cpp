#include "explore/offers.h"
#include "explore/probe.h"
#include "explore/suggested_responses.h"
#include "explore/walkthrough.h"
#include "harness/suite.h"
#include "language/printer.h"
#include "steps.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

namespace {

const std::string restrictedFile = R"(
    relation R(a, b)  relation S(a)  known string "x"
    exact access e on R(a)  idempotent access i on R(b)  access s on S(a)  access t on S()
    constraint lifted: key R(b)
    constraint unique: key R(a)
    constraint apart: disjoint R.b, S.a
    constraint sequence: order e before t
    constraint fed: flow s.a from R.a
    constraint bare: F G !S_post("w")
    query Q(v) = R("x", v) & S(v)
    check c: sat true grounded without lifted)";

QString objectionsIn(const GrowthRules& rules, const Path& path) {
    Budget budget;
    QStringList names;
    for (const Objection& objection : objectionsTo(rules, path, budget))
        names << QString::fromStdString(objection.restriction + '@' + std::to_string(objection.step));
    return names.join(' ');
}

QString rowsOf(const SuggestedResponse& response) {
    std::string text;
    for (const Row& row : response.rows)
        text += print(row);
    return QString::fromStdString(text);
}

} // namespace

class MovesTest : public QObject {
    Q_OBJECT

    const Specification restricted = specificationOf(restrictedFile);
    const Schema& schema = *restricted.schema;
    const GrowthRules rules = rulesOf(restricted, &checkNamed(restricted, "c"));
    const Step first = stepOf(schema, "e", {"x"}, {{"x", "y"}});
    Budget budget;

private slots:
    void everyKindOfCheckLiftsItsConstraints() {
        const Specification file = specificationOf(R"(
            relation R(a, b)  access m on R()  query Q = R  constraint k: key R(a)
            check kept: answerable Q  check lifted: answerable Q without k)");
        QCOMPARE(rulesOf(file, &checkNamed(file, "kept")).constraints.size(), 1U);
        QCOMPARE(rulesOf(file, &checkNamed(file, "lifted")).constraints.size(), 0U);
    }

    void namesWhatForbidsAStep() {
        QCOMPARE(objectionsIn(rules, {first}), "");
        QCOMPARE(objectionsIn(rules, {stepOf(schema, "e", {"guess"})}), "grounded@0");
        QCOMPARE(objectionsIn(rules, {stepOf(schema, "t", {})}), "sequence@0");
        QCOMPARE(objectionsIn(rules, {first, stepOf(schema, "s", {"y"})}), "fed@1");
        QCOMPARE(objectionsIn(rules, {stepOf(schema, "e", {"x"}, {{"x", "y"}, {"x", "z"}})}), "unique@0");
        QCOMPARE(objectionsIn(rules, {first, stepOf(schema, "t", {}, {{"y"}})}), "apart@1");
        QCOMPARE(objectionsIn(rules, {stepOf(schema, "e", {"x"}), stepOf(schema, "i", {"x"}, {{"x", "x"}})}),
                 "exact@1");
        QCOMPARE(objectionsIn(rules, {stepOf(schema, "i", {"x"}), stepOf(schema, "i", {"x"}, {{"z", "x"}})}),
                 "idempotent@1");
        QCOMPARE(objectionsIn(rules, {first, first, stepOf(schema, "t", {}, {{"w"}}), first}), "bare@2");
    }

    void judgesEachBranchByItself() {
        Tree tree;
        const Spot fork = graft(tree, {}, {first});
        graft(tree, fork, {stepOf(schema, "s", {"y"}), first});
        graft(tree, fork, {stepOf(schema, "s", {"x"})});
        std::vector<std::size_t> counts;
        for (const std::vector<Objection>& objections : objectionsTo(rules, tree, budget))
            counts.push_back(objections.size());
        QCOMPARE(counts, (std::vector<std::size_t>{0, 1, 0, 0}));
    }

    void graftsWithoutRepeatingAndPrunesWholeBranches() {
        const Step other = stepOf(schema, "t", {});
        Tree tree;
        QCOMPARE(graft(tree, {}, {first, other, first}), Spot(2));
        QCOMPARE(graft(tree, {}, {first, first, other}), Spot(4));
        prune(tree, 1);
        QCOMPARE(tree.nodes.size(), 3U);
        QVERIFY(pathTo(tree, 2) == (Path{first, first, other}));
    }

    void keepsWhatStillFitsAnEditedSchema() {
        Tree tree = treeOf({first, stepOf(schema, "t", {}, {{"y"}}), first});
        graft(tree, 0, {stepOf(schema, "i", {"y"})});
        const Specification edited = specificationOf(
            "type T  relation R(a: T, b)  relation S(a: int)  access t on S()  access i on R(b)  access e on R(a)");
        const Transplant moved = transplant(tree, schema, *edited.schema);
        QCOMPARE(moved.spots, (std::vector<Spot>{0, 0, 0, 1}));
        QVERIFY(pathTo(moved.tree, 1) ==
                (Path{stepOf(*edited.schema, "e", {"x"}, {{"x", "y"}}), stepOf(*edited.schema, "i", {"y"})}));
    }

    void offersKnownValuesBeforeGuesses() {
        std::string offered;
        for (const Offer& offer :
             offersFor(rules.problem, {stepOf(schema, "e", {"x"}, {{"x", "string1"}})}, Schema::stringType))
            offered += print(offer.value) + (offer.known ? " " : "? ");
        QCOMPARE(offered, R"("string1" "x" "w"? "string2"? )");
    }

    void suggestsTheRowsOfFigure1() {
        const Specification directory = caseFile("paper/directory.accltl");
        const Problem problem = problemOf(directory, checkNamed(directory, "figure_1"));
        Path path;
        for (int i = 0; i < 2; ++i) {
            Step step{*likelyMethod(problem, path)};
            for (std::size_t slot = 0; slot < directory.schema->methods[step.method].inputs.size(); ++slot)
                step.binding.push_back(
                    offersFor(problem, path, directory.schema->input(step.method, slot).type).front().value);
            step.response = suggestResponses(directory, problem, {}, path, step, budget).front().rows;
            path.push_back(step);
        }
        QVERIFY(!replay(problem, path, budget).fault);
    }

    void suggestsRowsThatJoinThoseKnown() {
        const auto responses =
            suggestResponses(restricted, rules.problem, {}, {first}, stepOf(schema, "t", {}), budget);
        QCOMPARE(rowsOf(responses.front()), R"(("y"))");
        QCOMPARE(rowsOf(responses.back()), "");
    }

    void suggestsWhatAnExactMethodMustReturn() {
        const Path seen{stepOf(schema, "i", {"y"}, {{"x", "y"}})};
        for (const SuggestedResponse& response : suggestResponses(restricted, rules.problem, {}, seen, first, budget))
            QVERIFY(rowsOf(response).startsWith(R"(("x", "y"))"));
        const auto repeated = suggestResponses(restricted, rules.problem, {}, {first}, first, budget);
        QCOMPARE(repeated.size(), 1U);
        QVERIFY(repeated.front().rows == first.response);
    }

    void evaluatesATypedSentence() {
        const Path path{first, stepOf(schema, "t", {}, {{"y"}})};
        QCOMPARE(probe(restrictedFile, R"(Q_post("y") & !S_pre & IsBind_t)", path, budget).value, true);
        QCOMPARE(probe(restrictedFile, "IsBind_e", path, budget).value, false);
        QCOMPARE(probe(restrictedFile, "IsBind_e & X IsBind_t", path, budget).value, true);
        QCOMPARE(probe(restrictedFile + R"( known S("k"))", "S_pre & S_post & !IsBind_t", {}, budget).value, true);
        QVERIFY(hasErrors(probe(restrictedFile, "F S_post", {}, budget).diagnostics));
        QVERIFY(hasErrors(probe(restrictedFile, "EX S_post", path, budget).diagnostics));
        const Probe wrong = probe(restrictedFile, "S_post & T_post", path, budget);
        QVERIFY(!wrong.value);
        QCOMPARE(wrong.diagnostics.front().place.begin, (Position{1, 10}));
    }

    void walksThroughEachBranchOfATree() {
        const Specification file = specificationOf(restrictedFile + " check p: possible EX S_post & EX EX !S_post");
        Tree tree = treeOf({first, stepOf(schema, "t", {}, {{"z"}})});
        graft(tree, 0, {stepOf(schema, "e", {"y"}, {{"y", "z"}}), stepOf(schema, "s", {"z"})});
        const Walkthrough walk = walkThrough(file, checkNamed(file, "p"), tree, budget);
        QCOMPARE(walk.provenance[3].origins.front().step, 2U);
        QCOMPARE(walk.parts.size(), 3U);
        for (std::size_t node = 0; node < 4; ++node)
            QCOMPARE(walk.truths.at(walk.parts.front().formula, node), node == 1);
    }
};

ACCLTL_SUITE(MovesTest)
#include "moves_test.moc"
