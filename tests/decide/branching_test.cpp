#include "decide/deciding.h"
#include "harness/suite.h"
#include "model/normal_form.h"
#include "replay/breach.h"
#include "replay/truth.h"

#include <QTest>

#include <set>

using namespace accltl;
using namespace accltl::test;

namespace {

/// Tests a tree without the search's help: an EX on the tree's own steps, and an AX on every step that returns at most
/// one row, over the values that are there and two new ones.
class TreeJudge {
public:
    TreeJudge(const Specification& specification, const Check& check, const Tree& tree)
        : schema_(*specification.schema), formulas_(specification.formulas),
          tree_(tree), rules_{.schema = specification.schema, .grounded = check.grounded} {
        formula_ = negationNormalForm(formulas_, {check.formula}).front();
        rules_.known = problemOf(specification, {.formula = Formulas::truth}).known;
        for (const ConstantId id : schema_.constants.ids())
            values_.insert(schema_.constants[id]);
        for (const char* name : {"new1", "new2"})
            values_.insert({Schema::stringType, name});
        for (const Tree::Node& node : tree.nodes)
            for (const Row& row : node.step.response)
                values_.insert(row.begin(), row.end());
    }

    bool accepts() { return isAllowed({tree_.nodes[0].step}) && holds(formula_, {tree_.nodes[0].step}, 0); }

private:
    bool holds(FormulaId id, const Path& path, std::optional<std::size_t> node) {
        const Formula& formula = formulas_[id];
        const auto here = [&](FormulaId part) { return holds(part, path, node); };
        const auto longer = [&](const Step& step) {
            Path next = path;
            next.push_back(step);
            return next;
        };
        switch (formula.op) {
        case Operator::conjunction:
            return std::ranges::all_of(formula.operands, here);
        case Operator::disjunction:
            return std::ranges::any_of(formula.operands, here);
        case Operator::someNext:
            for (std::size_t child = 1; child < tree_.nodes.size(); ++child)
                if (const Path next = longer(tree_.nodes[child].step);
                    tree_.nodes[child].parent == node && isAllowed(next) && holds(formula.operands[0], next, child))
                    return true;
            return false;
        case Operator::everyNext:
            return std::ranges::all_of(smallSteps(), [&](const Step& step) {
                return !isAllowed(longer(step)) || holds(formula.operands[0], longer(step), std::nullopt);
            });
        default:
            return truthsOf(schema_, formulas_, {id}, path, {}, budget_).at(id, path.size() - 1);
        }
    }

    bool isAllowed(const Path& path) {
        return std::ranges::count(breachesOf(rules_, path, budget_), Breach::Kind::grounded, &Breach::kind) == 0;
    }

    std::vector<Step> smallSteps() const {
        std::vector<Step> steps;
        for (const MethodId method : schema_.methods.ids())
            for (const Row& row : rowsOf(schema_.relations[schema_.methods[method].relation])) {
                Row binding;
                for (const std::uint32_t position : schema_.methods[method].inputs)
                    binding.push_back(row[position]);
                steps.push_back({method, binding});
                steps.push_back({method, binding, {row}});
            }
        return steps;
    }

    std::vector<Row> rowsOf(const Relation& relation) const {
        std::vector<Row> rows(1);
        for (const Column& column : relation.columns)
            for (const Row& start : std::exchange(rows, {}))
                for (const Value& value : values_)
                    if (value.type == column.type)
                        rows.emplace_back(start).push_back(value);
        return rows;
    }

    const Schema& schema_;
    Formulas formulas_;
    const Tree& tree_;
    Problem rules_;
    FormulaId formula_;
    std::set<Value> values_;
    Budget budget_;
};

} // namespace

class BranchingTest : public QObject {
    Q_OBJECT
private slots:
    void thePapersTreesHold() {
        const Specification specification = caseFile("paper/branching.accltl");
        for (const Check& check : specification.checks)
            if (check.expected == Verdict::yes)
                QVERIFY(TreeJudge(specification, check, resultOf(specification, check.name).tree.value()).accepts());
    }

    void randomTreesHold() {
        std::array<std::size_t, 3> verdicts{};
        for (unsigned seed = 0; seed < 150; ++seed) {
            const std::string text = textOf(randomDeclarations(seed, {seed % 2 == 0, true, seed % 3 == 0, true}));
            const Specification specification = specificationOf(text);
            const Result result = resultOf(specification, "main");
            ++verdicts[static_cast<std::size_t>(result.verdict)];
            QVERIFY2(result.verdict != Verdict::unknown, (text + result.reason.text()).c_str());
            if (result.verdict == Verdict::yes)
                QVERIFY2(TreeJudge(specification, checkNamed(specification, "main"), *result.tree).accepts(),
                         text.c_str());
        }
        QVERIFY(verdicts[0] > 20 && verdicts[1] > 20);
    }

    void nestedAndNegatedForms_data() {
        QTest::addColumn<QString>("question");
        QTest::addColumn<bool>("possible");
        const auto row = [](const char* question, bool possible) { QTest::newRow(question) << question << possible; };
        row("AX false", false);
        row("!EX R_post", false);
        row("!AX !R_post & !R_post", true);
        row("AX EX R_post", true);
        row("EX AX R_post & !R_post", true);
        row("AX EX !R_post", false);
        row("AX AX (R_pre <-> R_post) & !R_post", false);
        row("EX R_post(\"a\", _) & EX !R_post(\"a\", _) & EX EX !R_pre", true);
        // A new value can always be guessed, but not on a grounded path.
        row("AX (IsBind_a -> exists x. IsBind_a(x) & R_pre(x, _))", false);
        row("R_post & AX (IsBind_a -> exists x. IsBind_a(x) & R_pre(x, _)) grounded", true);
        // The gadgets of Theorem 5.3, on values that the formula does not name.
        row("filled & functional & exists x, y, z. R_post(x, y) & R_post(x, z) & y != z", false);
        row("filled & functional & exists x, y, z. R_post(x, y) & R_post(z, y) & x != z", true);
        row("filled & included & !(exists x. R_post(x, x))", true);
        row("filled & included & !(exists x, y, z. R_post(x, y) & R_post(y, z))", false);
    }

    void nestedAndNegatedForms() {
        QFETCH(QString, question);
        QFETCH(bool, possible);
        const Specification specification = specificationOf(R"(
            relation R(k, v)  relation Chk(k, v, w)  relation A(v)  relation B(k)
            access fill on R()  access chk on Chk(k, v, w)  access a on A(v)  access b on B(k)
            formula filled = IsBind_fill & R_post
            formula functional = AX ((exists k, v, w. Chk_post(k, v, w) & R_post(k, v) & R_post(k, w))
                                     -> exists v. Chk_post(_, v, v))
            formula included = AX ((exists v. A_post(v) & R_post(_, v))
                                   -> EX (IsBind_b & exists v. A_post(v) & B_post(v) & R_post(v, _)))
            check c: possible )" + question.toStdString());
        const Result result = resultOf(specification, "c");
        QVERIFY2(result.verdict == (possible ? Verdict::yes : Verdict::no), result.reason.text().c_str());
    }
};

ACCLTL_SUITE(BranchingTest)
#include "branching_test.moc"
