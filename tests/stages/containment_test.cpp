#include "datalog/containment.h"
#include "datalog/database.h"
#include "harness/suite.h"

#include <QTest>

#include <random>

using namespace accltl;
using namespace accltl::datalog;

class ContainmentTest : public QObject {
    Q_OBJECT

    static constexpr Number goal = 0, reach = 1, found = 2;
    static constexpr Number edge = 0, mark = 1;
    static constexpr Symbol home = Symbol::constant(0), x = Symbol::variable(0), y = Symbol::variable(1);

    /// Goal :- Found.  Found :- Reach(x), Mark(x).  Reach(home).  Reach(y) :- Reach(x), Edge(x, y).
    static Program reachability(std::vector<Number> domain = {}) {
        Program program{.predicateCount = 3, .constantCount = 3, .domains = {std::move(domain)}};
        program.rules.push_back({.head = {goal}, .body = {{found}}, .firstHiddenGlobal = 0});
        program.rules.push_back({.head = {found}, .body = {{reach, {x}}}, .facts = {{mark, 0, {x}}}, .sorts = {0}});
        program.rules.push_back({.head = {reach, {home}}});
        program.rules.push_back(
            {.head = {reach, {y}}, .body = {{reach, {x}}}, .facts = {{edge, 0, {x, y}}}, .sorts = {0, 0}});
        return program;
    }

    /// A walk of this many edges to a mark, from home or from anywhere.
    static Pattern walk(Number length, bool fromHome, bool dormant) {
        const auto node = [&](Number i) { return i == 0 && fromHome ? home : Symbol::variable(i); };
        Pattern pattern{{{mark, {{0, node(length)}}}}, length + 1, dormant};
        for (Number i = 0; i < length; ++i)
            pattern.atoms.push_back({edge, {{0, node(i)}, {1, node(i + 1)}}});
        return pattern;
    }

private slots:
    void aCounterexampleIsAsDeepAsThePatternsForce_data() {
        QTest::addColumn<bool>("dormant");
        QTest::newRow("awake") << false;
        QTest::newRow("dormant") << true;
    }

    void aCounterexampleIsAsDeepAsThePatternsForce() {
        QFETCH(bool, dormant);
        Budget budget;
        Program program = reachability();
        for (Number length = 0; length < 5; ++length)
            program.patterns.push_back(walk(length, true, dormant));
        const Containment open = decideContainment(program, budget);
        QVERIFY(open.counterexample);
        QCOMPARE(std::ranges::count(open.counterexample->facts, edge, &datalog::Fact::relation), 5);

        program.patterns.push_back(walk(5, false, dormant));
        const Containment closed = decideContainment(program, budget);
        QVERIFY(!closed.counterexample);
        QCOMPARE(closed.blockers.size(), 6U);
    }

    void aHiddenValueOfAFiniteSortIsOneOfItsConstants() {
        Budget budget;
        Program program = reachability({0, 1, 2});
        for (Number constant = 0; constant < 2; ++constant)
            program.patterns.push_back({{{mark, {{0, Symbol::constant(constant)}}}}});
        QVERIFY(decideContainment(program, budget).counterexample->facts.back().tuple == Tuple{Symbol::constant(2)});
        program.patterns.push_back({{{mark, {{0, Symbol::constant(2)}}}}});
        QVERIFY(!decideContainment(program, budget).counterexample);
    }

    void aPatternSeesOnlyItsTags() {
        Budget budget;
        Program program = reachability();
        program.patterns.push_back({{{mark, {}, 1, 2}}});
        QVERIFY(decideContainment(program, budget).counterexample);
        program.patterns.back().atoms.back().earliest = 0;
        QVERIFY(!decideContainment(program, budget).counterexample);
    }

    void theDatabaseFindsTheMatchesThatBruteForceDoes() {
        constexpr Number values = 3;
        std::mt19937 random(2);
        const auto below = [&](Number bound) { return static_cast<Number>(random() % bound); };
        Budget budget;
        for (int round = 0; round < 300; ++round) {
            Database database;
            std::set<std::array<Number, 2>> rows;
            for (int i = 0; i < 4; ++i)
                if (const std::array row{below(values), below(values)}; rows.insert(row).second)
                    database.add(0, row);
            std::vector<Database::Goal> goals;
            for (Number variable = 0; variable < 3; ++variable)
                goals.push_back({0, {{0, true, variable}, {1, below(3) > 0, below(3)}}});

            int expected = 0;
            for (Number code = 0; code < values * values * values; ++code) {
                const std::array assignment{code % values, code / values % values, code / values / values};
                expected += std::ranges::all_of(goals, [&](const Database::Goal& asked) {
                    const Database::Cell& second = asked.cells[1];
                    return rows.contains({assignment[asked.cells[0].number],
                                          second.isVariable ? assignment[second.number] : second.number});
                });
            }
            int visits = 0;
            std::vector assignment(3, Database::unbound);
            database.forEachMatch(goals, assignment, budget, [&](auto) { return ++visits < 0; });
            QCOMPARE(visits, expected);
            QCOMPARE(database.matches(goals, assignment, budget), expected > 0);
        }
    }
};

ACCLTL_SUITE(ContainmentTest)
#include "containment_test.moc"
