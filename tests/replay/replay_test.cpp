#include "harness/suite.h"
#include "kit/paths.h"
#include "kit/specifications.h"
#include "replay/provenance.h"
#include "replay/replay.h"
#include "replay/responses.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class ReplayTest : public QObject {
    Q_OBJECT

    static Problem problemWith(const std::string& rest) {
        const Specification specification = specificationOf(R"(
            relation Link(source, target)  relation Prize(page)
            access follow on Link(source)  exact access whole on Link(target)  idempotent access same on Link()
            access look on Prize(page)     known string "home"
            query Won(p) = Prize(p)        query Linked(p) = Link(_, p)
        )" + rest);
        return problemOf(specification, checkNamed(specification, "c"));
    }

    static Replay replayed(const std::string& rest, const std::string& path) {
        const Problem problem = problemWith(rest);
        Budget budget;
        return replay(problem, pathOf(*problem.schema, path), budget);
    }

private slots:
    void saysWhichStepBreaksWhat_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* file, const char* path, const char* message) {
            QTest::newRow(message) << file << path << message;
        };
        row("check c: sat true", "", "A path has at least one step.");
        row("check c: sat true", "look(a): b",
            R"(At step 1, look is asked for "a" as page, but returns a row with "b".)");
        row("check c: sat true", "follow(a): a",
            "At step 1, a row of Link has the length 1, and should have the length 2.");
        row("check c: sat true grounded",
            "follow(home): home a; look(b):", R"(Step 2 gives look the value "b", which is not known by then.)");
        row("check c: sat true",
            "same(): a b; same():", "Step 2 repeats the access of step 1, so same has to give the same response.");
        row("check c: sat true", "whole(b):; follow(a): a b",
            R"(whole is exact, so its response at step 1 has to include Link("a", "b").)");
        row("constraint k: key Link(source) check c: sat true", "follow(a): a b; follow(a): a c",
            R"(After step 2, the rows Link("a", "b") and Link("a", "c") differ in Link.target, where they have to agree.)");
        row("constraint k: disjoint Link.source, Prize.page check c: sat true", "look(a): a; follow(a): a b",
            R"(After step 2, "a" is both in Prize.page and in Link.source, which have to be disjoint.)");
        row("constraint k: order follow before look check c: sat true",
            "look(a):; follow(a):", "Step 1 uses look, which has to wait until follow has been used.");
        row("constraint k: flow look.page from Link.target check c: sat true", "follow(a): a b; look(a):",
            R"(Step 2 gives look the value "a", which has not been seen in Link.target by then.)");
        row("formula calm = !Prize_post check c: sat X G calm", "look(a):; look(a):; look(a): a",
            "At step 3, calm does not hold.");
        row("automaton A { initial s accepting s s -> s when IsBind_look } check c: nonempty A",
            "look(a):; same():", "The automaton A has no transition for step 2.");
        row("check c: relevant follow to Won", "follow(home): home a; look(a): a",
            "On this path, the access does not lead to a new answer of the query.");
    }

    void saysWhichStepBreaksWhat() {
        QFETCH(QString, file);
        QFETCH(QString, path);
        QFETCH(QString, message);
        const Replay result = replayed(file.toStdString(), path.toStdString());
        QVERIFY(result.fault);
        QCOMPARE(QString::fromStdString(result.fault->message.text()), message);
    }

    void relevanceNeedsEveryStepUnlocked() {
        const std::string check = "check c: relevant follow(\"home\") to Won grounded";
        const Replay result = replayed(check, "look(home):; follow(home): home a; follow(a): a b; look(b): b");
        QVERIFY(!result.fault);
        QCOMPARE(result.relevantSteps->access, 1U);
        QCOMPARE(result.relevantSteps->answer, 3U);
        QVERIFY(replayed(check, "follow(home): home a; look(home):; look(a): a").fault);
    }

    void findsTheAnswerThatWorks() {
        const Replay result = replayed("check c: contained Won in Linked", "follow(x): x a; look(a): a; look(b): b");
        QVERIFY(!result.fault);
        QVERIFY(result.parameters == Row({{Schema::stringType, "b"}}));
    }

    void listsEveryBreachOfAPrefix() {
        const Problem problem = problemWith("constraint k: order follow before look check c: sat false grounded");
        Budget budget;
        const std::vector<Breach> breaches = breachesOf(problem, pathOf(*problem.schema, "same():; look(a):"), budget);
        QCOMPARE(breaches.size(), 2U);
        QCOMPARE(breaches[0].kind, Breach::Kind::grounded);
        QCOMPARE(breaches[1].kind, Breach::Kind::order);
        QCOMPARE(breaches[1].step, 1U);
    }

    void tracesValuesAndRows() {
        const Problem problem = problemWith("check c: sat true");
        Budget budget;
        const auto steps = provenanceOf(
            problem, pathOf(*problem.schema, "follow(home): home a, home b; whole(b): home b, c b; look(z):"), budget);
        QCOMPARE(steps[0].origins[0].kind, Origin::Kind::declared);
        QCOMPARE(steps[1].origins[0].kind, Origin::Kind::returned);
        QCOMPARE(steps[1].origins[0].row, 1U);
        QCOMPARE(steps[1].newRows, std::vector({false, true}));
        QCOMPARE(steps[2].origins[0].kind, Origin::Kind::guessed);
    }

    void repeatsTheRowsThatAreOwed() {
        const Problem problem = problemWith("known Link(\"k\", \"b\") check c: sat true");
        const Schema& schema = *problem.schema;
        QCOMPARE(textOf(schema, withRepeatedRows(schema, pathOf(schema, "same(): a b; whole(b):; same():"))),
                 "same(): a b; whole(b): k b, a b; same(): a b");
    }

    void aLongQueryInADenseGraphTakesPolynomialEffort() {
        std::string query = "query Long = Link(x0, x1)";
        std::string rows;
        for (int i = 1; i < 30; ++i) {
            query += " & Link(x" + std::to_string(i) + ", x" + std::to_string(i + 1) + ")";
            for (const char* from : {"l", "r"})
                for (const char* to : {" l", " r"})
                    rows += from + std::to_string(i) + to + std::to_string(i + 1) + ",";
        }
        const Problem problem = problemWith(query + " check c: sat !Long_post");
        Budget budget({.effort = 100'000});
        QVERIFY(!replay(problem, pathOf(*problem.schema, "same(): " + rows), budget).fault);
    }
};

ACCLTL_SUITE(ReplayTest)
#include "replay_test.moc"
