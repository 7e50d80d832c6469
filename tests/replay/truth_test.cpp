#include "harness/suite.h"
#include "kit/random_specification.h"
#include "kit/specifications.h"
#include "replay/responses.h"
#include "replay/truth.h"

#include <QTest>

#include <set>

using namespace accltl;
using namespace accltl::test;

namespace {

/// The definitions of Section 2, word for word, without an index or a bit vector.
class Definitions {
public:
    Definitions(const Schema& schema, const Formulas& formulas, const Path& path)
        : schema_(schema), formulas_(formulas), path_(path), instances_(1), truths_(formulas.size()) {
        for (const Fact& fact : schema.facts)
            instances_.back().emplace(fact.relation.index, rowOf(schema, fact));
        for (const Step& step : path) {
            instances_.push_back(instances_.back());
            for (const Row& row : step.response)
                instances_.back().emplace(schema.methods[step.method].relation.index, row);
        }
        for (const FormulaId id : truths_.ids())
            for (std::size_t step = 0; step < path.size(); ++step)
                truths_[id].push_back(work(id, step));
    }

    bool at(FormulaId id, std::size_t step) const { return truths_[id][step]; }

private:
    using Assignment = std::vector<std::optional<Value>>;

    bool work(FormulaId id, std::size_t step) const {
        const Formula& formula = formulas_[id];
        const auto now = [&](FormulaId part) { return at(part, step); };
        // The first step from this one on at which an operand has this truth.
        const auto first = [&](std::size_t operand, bool truth) {
            std::size_t next = step;
            while (next < path_.size() && at(formula.operands[operand], next) != truth)
                ++next;
            return next;
        };
        const std::size_t end = path_.size();
        switch (formula.op) {
        case Operator::sentence:
            return std::ranges::any_of(formulas_.sentence(id).alternatives, [&](const Conjunction& query) {
                return matches(query, 0, Assignment(query.variables.size()), step);
            });
        case Operator::negation:
            return !now(formula.operands[0]);
        case Operator::conjunction:
            return std::ranges::all_of(formula.operands, now);
        case Operator::disjunction:
            return std::ranges::any_of(formula.operands, now);
        case Operator::implication:
            return !now(formula.operands[0]) || now(formula.operands[1]);
        case Operator::equivalence:
            return now(formula.operands[0]) == now(formula.operands[1]);
        case Operator::next:
        case Operator::weakNext:
            return step + 1 < end ? at(formula.operands[0], step + 1) : formula.op == Operator::weakNext;
        case Operator::eventually:
            return first(0, true) < end;
        case Operator::always:
            return first(0, false) == end;
        case Operator::until:
            return first(1, true) < end && first(1, true) <= first(0, false);
        case Operator::weakUntil:
            return first(1, true) <= first(0, false);
        default:
            return first(1, false) == end || first(0, true) < first(1, false);
        }
    }

    bool matches(const Conjunction& query, std::size_t next, const Assignment& assignment, std::size_t step) const {
        const auto valueOf = [&](Term term, const Assignment& values) {
            return term.isConstant() ? schema_.constants[ConstantId(term.index)] : *values[term.index];
        };
        if (next == query.atoms.size())
            return std::ranges::all_of(query.inequalities, [&](const Comparison& pair) {
                return valueOf(pair.left, assignment) != valueOf(pair.right, assignment);
            });
        const Atom& atom = query.atoms[next];
        const Instance access{{path_[step].method.index, path_[step].binding}};
        const Instance& rows = instances_[step + (atom.kind == Atom::Kind::post ? 1 : 0)];
        return std::ranges::any_of(atom.kind == Atom::Kind::bind ? access : rows, [&](const auto& fact) {
            if (fact.first != atom.subject)
                return false;
            Assignment longer = assignment;
            for (const Argument& argument : atom.arguments) {
                if (argument.term.isVariable() && !longer[argument.term.index])
                    longer[argument.term.index] = fact.second[argument.position];
                if (valueOf(argument.term, longer) != fact.second[argument.position])
                    return false;
            }
            return matches(query, next + 1, longer, step);
        });
    }

    using Instance = std::set<std::pair<std::uint32_t, Row>>;

    const Schema& schema_;
    const Formulas& formulas_;
    const Path& path_;
    std::vector<Instance> instances_;
    Table<FormulaId, std::vector<bool>> truths_;
};

} // namespace

class TruthTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheDefinitions() {
        constexpr std::array<std::size_t, 8> lengths{1, 2, 3, 5, 9, 64, 65, 130};
        for (unsigned seed = 0; seed < 160; ++seed) {
            const std::string text = textOf(randomDeclarations(seed, {true, true, true})) +
                                     "formula others = G (IsBind_m0 -> (R0_pre <-> X R1_post))";
            const Specification specification = specificationOf(text);
            const Formulas& formulas = specification.formulas;
            std::mt19937 random(seed);
            const Path path = randomPath(*specification.schema, lengths[seed % lengths.size()], random);
            std::vector<FormulaId> all;
            for (const FormulaId id : IdRange<FormulaId>(formulas.size()))
                all.push_back(id);
            Budget budget;
            const Truths truths = truthsOf(*specification.schema, formulas, all, path, {}, budget);
            const Definitions expected(*specification.schema, formulas, path);
            for (const FormulaId id : all)
                for (std::size_t step = 0; step < path.size(); ++step)
                    QVERIFY2(truths.at(id, step) == expected.at(id, step), text.c_str());
        }
    }
};

ACCLTL_SUITE(TruthTest)
#include "truth_test.moc"
