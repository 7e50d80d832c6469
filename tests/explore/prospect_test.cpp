#include "explore/prospect.h"
#include "harness/suite.h"
#include "language/printer.h"
#include "replay/replay.h"
#include "replay/responses.h"
#include "steps.h"

#include <QTest>

#include <random>

using namespace accltl;
using namespace accltl::test;

namespace {

/// Small files in decidable fragments, and paths over so few values that they often meet them.
class Dice {
public:
    explicit Dice(unsigned seed) : random_(seed) {}

    std::string file() {
        keyed_ = below(5) == 0;
        std::string text = "relation R(a, b)  relation S(a)  known string \"x\"\n";
        for (const char* method : {"access r on R(a)\n", "access q on R(b)\n", "access s on S()\n"})
            text += pick({"", "", "exact ", "idempotent "}) + method;
        text += "query P(v) = " + pick({"R(v, w) & S(w)", "R(w, v) & R(v, u)", "R(\"y\", v)", "S(v)"}) + "\n";
        text += "query Q(v) = " + pick({"S(v)", "R(v, w)", "R(v, v) | R(\"x\", v)"}) + "\n";
        text += "automaton A { initial p accepting f  p -> p when " + guard() + "  p -> m when " + guard() +
                "  m -> f when " + guard() + "  m -> p when " + guard() + " }\n";
        text += pick({"", "", "constraint o: order s before r\n", "constraint o: order r before q\n"});
        text += pick({"", "", "", "constraint d: disjoint R.b, S.a\n"});
        if (keyed_)
            return text + "constraint k: key R(a)\ncheck c: " +
                   pick({"sat " + formula(3), "relevant s to P", "contained P in Q"});
        text += pick({"", "", "constraint f: flow r.a from S.a\n", "constraint t: " + formula(2) + "\n"});
        return text + "check c: " +
               pick({"sat " + formula(3), "valid " + formula(2), "nonempty A", "contained P in Q", "relevant r to P",
                     "relevant s to P", "sat " + formula(2) + " & X F IsBind_r(\"x\")"}) +
               pick({"", " grounded"});
    }

    Path extended(const Schema& schema, Path path, std::size_t steps) {
        for (; steps > 0; --steps) {
            Step& step = path.emplace_back(Step{MethodId(below(3))});
            const Method& method = schema.methods[step.method];
            if (!method.inputs.empty())
                step.binding = {value()};
            for (std::size_t rows = below(3); rows > 0; --rows) {
                Row& row = step.response.emplace_back(Row{value()});
                if (!method.inputs.empty())
                    row.insert(row.begin() + method.inputs.front(), step.binding.front());
            }
        }
        return withRepeatedRows(schema, std::move(path));
    }

    std::size_t below(std::size_t bound) { return random_() % bound; }

private:
    std::string pick(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }
    Value value() { return {Schema::stringType, pick({"x", "x", "y", "z"})}; }

    std::string sentence() {
        return pick({"IsBind_r", "IsBind_q", "IsBind_s", "S_pre", "R_post", "R_post(\"x\", \"y\")", "R_pre(\"x\", _)",
                     "(exists v. R_post(_, v) & S_post(v))", "(exists v. R_post(v, v))"});
    }
    std::string guard() { return pick({"", "!"}) + sentence(); }

    std::string formula(int depth) {
        if (depth == 0)
            return guard();
        const std::string operand = formula(depth - 1);
        if (below(2) == 0)
            return pick({"X ", "WX ", "F ", "G ", "!"}) + "(" + operand + ")";
        const std::string op = pick({" & ", " & ", " | ", " U ", " R ", " W ", " -> "});
        return "(" + operand + op + formula(depth - 1) + ")";
    }

    std::mt19937 random_;
    bool keyed_ = false;
};

Verdict verdictAfter(const Specification& specification, std::string_view check, const Path& prefix) {
    Budget budget;
    return prospectOf(problemOf(specification, checkNamed(specification, check)), prefix, budget).verdict;
}

} // namespace

class ProspectTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheEvaluator() {
        const unsigned seeds =
            qEnvironmentVariableIsSet("ACCLTL_SEEDS") ? qEnvironmentVariableIntValue("ACCLTL_SEEDS") : 150;
        int completed = 0;
        int refuted = 0;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            Dice dice(seed);
            const std::string text = dice.file();
            const Specification specification = specificationOf(text);
            const Schema& schema = *specification.schema;
            const Problem problem = problemOf(specification, checkNamed(specification, "c"));
            Budget budget;
            Path path;
            for (int attempt = 0; attempt < 20 && (path.empty() || !breachesOf(problem, path, budget).empty());
                 ++attempt)
                path = dice.extended(schema, {}, 1 + dice.below(3));
            std::string story = "seed " + std::to_string(seed) + "\n" + text;
            for (const Step& step : path)
                story += "\n" + print(schema, step);

            Budget share({.effort = 200'000'000});
            const Prospect prospect = prospectOf(problem, path, share);
            QVERIFY2(prospect.verdict != Verdict::unknown, (story + (prospect.limit ? "\nlimit" : "\nerror")).c_str());
            if (prospect.verdict == Verdict::yes) {
                completed += int(!prospect.continuation.empty());
                path.insert(path.end(), prospect.continuation.begin(), prospect.continuation.end());
                QVERIFY2(!replay(problem, path, budget).fault, story.c_str());
                continue;
            }
            ++refuted;
            for (std::size_t attempt = 0; attempt < 150; ++attempt)
                QVERIFY2(replay(problem, dice.extended(schema, path, attempt % 4), budget).fault, story.c_str());
        }
        QVERIFY(completed > 20 && refuted > 20);
    }

    void everyPrefixOfAWitnessCanBeCompleted() {
        for (const char* name : {"paper/directory.accltl", "semantics/exact.accltl", "semantics/time.accltl"}) {
            const Specification specification = caseFile(name);
            for (const Check& check : specification.checks) {
                if (check.kind == CheckKind::answerable || check.expected != verdictWithPath(check.kind))
                    continue;
                const Problem problem = problemOf(specification, check);
                Budget budget;
                Path path = prospectOf(problem, {}, budget).continuation;
                QVERIFY2(!path.empty(), check.name.c_str());
                for (; !path.empty(); path.pop_back())
                    QVERIFY2(prospectOf(problem, path, budget).verdict == Verdict::yes, check.name.c_str());
            }
        }
    }

    void anExactAccessClosesItsRowsToEveryMethod() {
        const Specification specification = specificationOf(R"(
            relation R(a, b)  exact access r on R(a)  access q on R(b)
            check same: sat F R_post("x", "z")  check other: sat F R_post("y", "z"))");
        const Path prefix{stepOf(*specification.schema, "r", {"x"}, {{"x", "y"}})};
        QCOMPARE(verdictAfter(specification, "same", prefix), Verdict::no);
        QCOMPARE(verdictAfter(specification, "other", prefix), Verdict::yes);
    }

    void anIdempotentAccessClosesThemToItselfAlone() {
        const Specification specification = specificationOf(R"(
            relation R(a, b)  idempotent access r on R(a)  access q on R(b)
            check itself: sat G IsBind_r & F R_post("x", "z")
            check another: sat F (R_pre("x", "z") & IsBind_r("x")))");
        const Path prefix{stepOf(*specification.schema, "r", {"x"}, {{"x", "y"}})};
        QCOMPARE(verdictAfter(specification, "itself", prefix), Verdict::no);
        QCOMPARE(verdictAfter(specification, "another", prefix), Verdict::yes);
    }

    void aChainOfUnlockedStepsGoesOnUntilItIsBroken() {
        const Specification specification = specificationOf(R"(
            type A, B  relation R(a: A, b: B)  relation S(b: B)  relation T(t: bool)
            exact access r on R(a)  access s on S(b)  access t on T()
            query Q = S  check c: relevant r("x") to Q grounded)");
        const Schema& schema = *specification.schema;
        Path prefix{stepOf(schema, "r", {"x"}, {{"x", "y"}}), stepOf(schema, "s", {"y"})};
        QCOMPARE(verdictAfter(specification, "c", prefix), Verdict::yes);
        prefix.push_back(stepOf(schema, "t", {}));
        QCOMPARE(verdictAfter(specification, "c", prefix), Verdict::no);
    }

    void aStopIsUnknown() {
        const Specification specification = caseFile("paper/directory.accltl");
        const std::atomic<bool> stop = true;
        Budget budget({.stop = &stop});
        const Prospect prospect = prospectOf(problemOf(specification, checkNamed(specification, "smith_helps")),
                                             {stepOf(*specification.schema, "AcM1", {"Smith"})}, budget);
        QCOMPARE(prospect.verdict, Verdict::unknown);
        QCOMPARE(prospect.limit, Limit::stop);
    }
};

ACCLTL_SUITE(ProspectTest)
#include "prospect_test.moc"
