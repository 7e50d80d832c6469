#include "harness/suite.h"
#include "ltlf/solver.h"

#include <QTest>

#include <random>

using namespace accltl;
using namespace accltl::ltlf;

namespace {

/// A random formula over two propositions and a rigid one, with a reading of its own that knows nothing of circuits.
class RandomFormula {
public:
    /// A step has a bit for each of the leaves.
    using Word = std::vector<unsigned>;
    static constexpr unsigned leafCount = 3, rigidLeaf = 2;

    explicit RandomFormula(unsigned seed) {
        std::mt19937 random(seed);
        nodes_.resize(leafCount);
        for (std::size_t size = leafCount + 3 + random() % 14; nodes_.size() < size;) {
            const std::size_t recent = nodes_.size() - 1 - random() % leafCount;
            nodes_.push_back({static_cast<Op>(1 + random() % 8), recent, random() % nodes_.size(), random() % 3 == 0});
        }
        for (int i = 0; i < 3; ++i)
            nodes_.push_back({Op::both, nodes_.size() - 1, random() % nodes_.size(), false});
    }

    /// The leaves come first, and the whole formula last.
    Wires build(Circuit& circuit) const {
        Wires wires{circuit.proposition(), circuit.proposition(), circuit.rigid()};
        for (const Node& node : std::span(nodes_).subspan(leafCount))
            wires.push_back(apply(circuit, node.op, wires[node.left], wires[node.right]).is(!node.negated));
        return wires;
    }

    bool holds(const Word& word) const {
        std::vector<std::vector<bool>> rows;
        for (const Node& node : nodes_) {
            std::vector<bool> row(word.size());
            for (std::size_t i = word.size(); i-- > 0;)
                row[i] = node.op == Op::leaf ? ((word[i] >> rows.size()) & 1U) != 0
                                             : valueAt(node.op, rows[node.left], rows[node.right], row, i);
            if (node.negated)
                row.flip();
            rows.push_back(std::move(row));
        }
        return rows.back().front();
    }

    bool hasShortWord() const {
        for (unsigned length = 1; length <= 3; ++length)
            for (unsigned bits = 0; bits < 2U << (2 * length); ++bits) {
                Word word;
                for (unsigned i = 0; i < length; ++i)
                    word.push_back(((bits >> (1 + 2 * i)) & 3U) | (bits & 1U) << rigidLeaf);
                if (holds(word))
                    return true;
            }
        return false;
    }

    /// What the trace leaves open is set to `filler`.
    static Word wordOf(const Trace& trace, const Wires& wires, bool filler) {
        Word word(trace.size());
        for (std::size_t i = 0; i < trace.size(); ++i)
            for (unsigned leaf = 0; leaf < leafCount; ++leaf)
                if (needs(leaf == rigidLeaf ? trace.back() : trace[i], wires[leaf].is(!filler)) != filler)
                    word[i] |= 1U << leaf;
        return word;
    }

private:
    enum class Op : std::uint8_t { leaf, both, either, next, weakNext, eventually, always, until, release };

    struct Node {
        Op op = Op::leaf;
        std::size_t left = 0;
        std::size_t right = 0;
        bool negated = false;
    };

    static Wire apply(Circuit& circuit, Op op, Wire a, Wire b) {
        switch (op) {
        case Op::both:
            return circuit.all({a, b});
        case Op::either:
            return circuit.any({a, b});
        case Op::next:
            return circuit.next(a);
        case Op::weakNext:
            return circuit.weakNext(a);
        case Op::eventually:
            return circuit.eventually(a);
        case Op::always:
            return circuit.always(a);
        case Op::until:
            return circuit.until(a, b);
        default:
            return circuit.release(a, b);
        }
    }

    static bool valueAt(Op op, const std::vector<bool>& a, const std::vector<bool>& b, const std::vector<bool>& own,
                        std::size_t i) {
        const bool last = i + 1 == a.size();
        switch (op) {
        case Op::both:
            return a[i] && b[i];
        case Op::either:
            return a[i] || b[i];
        case Op::next:
            return !last && a[i + 1];
        case Op::weakNext:
            return last || a[i + 1];
        case Op::eventually:
            return a[i] || (!last && own[i + 1]);
        case Op::always:
            return a[i] && (last || own[i + 1]);
        case Op::until:
            return b[i] || (a[i] && !last && own[i + 1]);
        default:
            return b[i] && (a[i] || last || own[i + 1]);
        }
    }

    std::vector<Node> nodes_;
};

template <class Search>
std::optional<Trace> searchAlone(Circuit& circuit, Wire formula, Budget& budget) {
    Stepper stepper(circuit, budget);
    Search search(stepper, budget);
    const Wire start = circuit.proposition();
    stepper.requireAlways(circuit.any({!start, formula}));
    for (search.restart({start}); !search.refuted();)
        if (std::optional<Trace> trace = search.advance())
            return trace;
    return std::nullopt;
}

/// Starts at zero and goes up by one at each step.
Wires requireCounter(Circuit& circuit, Solver& solver, std::size_t width) {
    Wires bits;
    while (bits.size() < width) {
        const Wire bit = circuit.proposition();
        solver.require(!bit);
        const Wire flips = circuit.equivalent(bit, circuit.next(!bit));
        solver.requireAlways(circuit.any({Circuit::last, circuit.equivalent(flips, circuit.all(bits))}));
        bits.push_back(bit);
    }
    return bits;
}

} // namespace

class SolverTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithBruteForce() {
        constexpr unsigned formulas = 1000;
        unsigned satisfiable = 0;
        for (unsigned seed = 0; seed < formulas; ++seed) {
            const RandomFormula formula(seed);
            Budget budget;
            Circuit circuit(budget);
            const Wires wires = formula.build(circuit);
            Solver solver(circuit, budget);
            solver.require(wires.back());
            const std::array traces{solver.solve(), searchAlone<Frames>(circuit, wires.back(), budget),
                                    searchAlone<Dive>(circuit, wires.back(), budget)};
            for (const std::optional<Trace>& trace : traces) {
                QVERIFY2(trace.has_value() == traces.front().has_value(), qPrintable(QString::number(seed)));
                for (const bool filler : {false, true})
                    QVERIFY2(!trace || formula.holds(RandomFormula::wordOf(*trace, wires, filler)),
                             qPrintable(QString::number(seed)));
            }
            QVERIFY2(traces.front() || !formula.hasShortWord(), qPrintable(QString::number(seed)));
            satisfiable += traces.front() ? 1 : 0;
        }
        QVERIFY(satisfiable > formulas / 5 && satisfiable < formulas * 4 / 5);
    }

    void findsALongTrace() {
        Budget budget;
        Circuit circuit(budget);
        Solver solver(circuit, budget);
        solver.require(circuit.eventually(circuit.all(requireCounter(circuit, solver, 10))));
        QCOMPARE(solver.solve().value().size(), 1024U);
    }

    void provesWithoutVisitingEveryState() {
        Budget budget({.effort = 1'000'000});
        Circuit circuit(budget);
        Solver solver(circuit, budget);
        const Wires bits = requireCounter(circuit, solver, 40);
        solver.require(circuit.eventually(circuit.all({bits.front(), circuit.next(bits.front())})));
        QVERIFY(!solver.solve());
    }

    void takesMoreRequirementsBetweenCalls() {
        Budget budget;
        Circuit circuit(budget);
        Solver solver(circuit, budget);
        const Wires bits = requireCounter(circuit, solver, 3);
        QCOMPARE(solver.solve().value().size(), 1U);
        solver.require(circuit.eventually(bits[2]));
        QVERIFY(solver.solve().value().size() >= 5);
        solver.requireAlways(!circuit.all({bits[0], bits[1]}));
        QVERIFY(!solver.solve());
    }

    void endsWithItsBudget_data() {
        QTest::addColumn<bool>("memory");
        QTest::newRow("effort") << false;
        QTest::newRow("memory") << true;
    }

    void endsWithItsBudget() {
        QFETCH(bool, memory);
        Budget budget(memory ? Limits{.bytes = 1'000'000} : Limits{.effort = 100'000});
        try {
            Circuit circuit(budget);
            Solver solver(circuit, budget);
            solver.require(circuit.eventually(circuit.all(requireCounter(circuit, solver, 40))));
            solver.solve();
            QFAIL("a trace of 2^40 steps");
        } catch (const Exhausted& exhausted) {
            QCOMPARE(exhausted.limit, memory ? Limit::memory : Limit::effort);
        }
        QCOMPARE(budget.bytesHeld(), 0U);
    }
};

ACCLTL_SUITE(SolverTest)
#include "solver_test.moc"
