#include "harness/suite.h"
#include "kit/specifications.h"
#include "language/printer.h"
#include "language/reader.h"

#include <QTest>

using namespace accltl;

class ReaderTest : public QObject {
    Q_OBJECT

    static inline const std::string head =
        "type Name relation R(a: Name, b: Name) relation S(a: Name) access m on R(b)\n"
        "formula p = S_pre formula q = S_post formula r = IsBind_m\n";

    /// Shows how a formula is grouped, which the printer's few brackets would hide.
    static std::string tree(const Specification& specification, FormulaId id) {
        const Formula& formula = specification.formulas[id];
        std::string text = print(*specification.schema, specification.formulas, id);
        if (formula.operands.empty())
            return text;
        text.clear();
        for (const FormulaId operand : formula.operands)
            text += (text.empty() ? "[" : " ") + tree(specification, operand);
        return text + "]";
    }

    static std::string groupingOf(const std::string& formula) {
        const Specification specification = test::specificationOf(head + "check c: sat " + formula);
        return tree(specification, specification.checks[CheckId(0)].formula);
    }

    static std::string lastLineOf(const std::string& declarations) {
        std::string text = print(test::specificationOf(head + declarations));
        text.pop_back();
        return text.substr(text.rfind('\n') + 1);
    }

    static std::string lastQueryOf(const std::string& declarations) {
        const Specification specification = test::specificationOf(head + declarations);
        return declaration(*specification.schema, test::queryNamed(specification, "Q"));
    }

private slots:
    void groupsByPrecedence() {
        QCOMPARE(groupingOf("p <-> q -> r | p & q U !r"), "[p [q [r [p [q [r]]]]]]");
        QCOMPARE(groupingOf("!p U q & r | p -> q <-> r"), "[[[[[[p] q] r] p] q] r]");
        QCOMPARE(groupingOf("p U q R r W p"), "[p [q [r p]]]");
        QCOMPARE(groupingOf("p -> q -> r"), "[p [q r]]");
        QCOMPARE(groupingOf("p & q & r | p | (q | r)"), "[[p q r] p [q r]]");
    }

    void aQuantifierReachesAsFarAsAndAndOr() {
        QCOMPARE(groupingOf("p & !exists x. S_pre(x) & S_post(x) | R_pre(x, x) -> q"),
                 "[[p [(exists x. S_pre(x) & S_post(x)) | (exists x. R_pre(x, x))]] q]");
    }

    void anInnerQuantifierHidesAnOuterOne() {
        QCOMPARE(groupingOf("exists x, x. S_pre(x) & (exists x. R_pre(x, x)) & S_post(x)"),
                 "exists x, x2. S_pre(x) & R_pre(x2, x2) & S_post(x)");
    }

    void sentencesAreNormalised() {
        QCOMPARE(groupingOf(R"(exists x, y, z. R_pre(b: y, a: z) & x = "k" & y = x)"), R"(R_pre(_, "k"))");
        QCOMPARE(groupingOf(R"(exists x. S_pre(x) & x = "a" & x = "b")"), "false");
        QCOMPARE(groupingOf(R"(exists x, y. S_pre(y) & x = "a" & x != y)"), R"(exists y. S_pre(y) & "a" != y)");
        QCOMPARE(groupingOf("exists x. S_post(x) & IsBind_m(x) & p"), "exists x. S_post(x) & IsBind_m(x) & S_pre");
    }

    void queriesAreMultipliedOut() {
        QCOMPARE(
            lastQueryOf("query Q(x) = P(x) & P(y) & x != y query P(v) = S(v) | R(v, w) & S(w)"),
            "query Q(x) = S(x) & S(y) & x != y | S(x) & R(y, w) & S(w) & x != y | R(x, w) & S(w) & S(y) & x != y | "
            "R(x, w) & S(w) & R(y, w2) & S(w2) & x != y");
        QCOMPARE(lastLineOf(R"(query Q(x, y) = R(x, y) & S(y) check c: sat Q_pre(x: "k"))"),
                 R"(check c: sat exists y. R_pre("k", y) & S_pre(y))");
    }

    void aHeadVariableKeepsItsTypeWhenItLeavesTheAtoms() {
        QCOMPARE(lastQueryOf(R"(query Q(x) = S(x) & x = "k")"), R"(query Q(x) = S("k") & x = "k" | R(x, _) & false)");
    }

    void operatorsAndKeywordsCanBeNames() {
        const Specification specification = test::specificationOf(
            "relation F(X, U) relation G(type) relation check(check) access X on F(X) query W = F & G query U = check "
            "query to = G formula relation = exists F, G. F_pre(F, G) & F != G "
            "automaton A { initial R accepting U, initial  R -> U when relation  R -> initial when W_pre  U -> R when "
            "true }"
            "check sat: sat relation R (F F_pre U G G_post) check relevant: relevant X to to");
        QCOMPARE(printQuestion(specification, test::checkNamed(specification, "sat")),
                 "sat relation R F F_pre U G G_post");
        QCOMPARE(specification.automata[AutomatonId(0)].transitions.size(), 3U);
    }

    void declarationsComeInAnyOrder() {
        QCOMPARE(
            print(test::specificationOf("check c: sat f without k; formula f = Q_post; constraint k: key R(a); query "
                                        "Q = R; access m on R(a); known T 1; relation R(a: T); type T: int")),
            "type T: int\n\nrelation R(a: T)\n\naccess m on R(a)\n\nknown T 1\n\nquery Q = R\n\nformula f = R_post\n\n"
            "constraint k: key R(a)\n\ncheck c: sat f without k\n");
    }

    void readsLiterals() {
        const Specification specification =
            test::specificationOf("known string \"\\u00e9\\ud83d\\ude00\\n\\/\\\\\", “a \\” b” known int "
                                  "-9223372036854775808 check c: sat \"x\" != \"y\"");
        for (const Value& value :
             {Value{Schema::stringType, "é😀\n/\\"}, Value{Schema::stringType, "a \" b"},
              Value{Schema::intType, std::numeric_limits<std::int64_t>::min()}, Value{Schema::stringType, "y"}})
            QVERIFY(specification.schema->constants.find(value));
    }

    void namesThatLookAlikeAreTheSame() {
        QCOMPARE(lastLineOf("formula cafe\u0301’ = X p check c: sat caf\u00E9'"), "check c: sat café'");
    }

    void readsDependencies() {
        const Specification specification =
            test::specificationOf(head + R"(dependency d: R(x, y) & S(y) -> exists z. R(b: z, a: y) & x = "k")");
        QCOMPARE(declaration(*specification.schema, specification.dependencies.at(0)),
                 R"(dependency d: R(x, y) & S(y) -> R(y, z) & x = "k")");
    }

    void sentencesKnowTheirPlaces() {
        const Specification specification =
            test::specificationOf(head + "check c: sat R_pre(_, _) U (exists x. S_pre(x))");
        const Check& check = specification.checks[CheckId(0)];
        const Formulas& formulas = specification.formulas;
        QVERIFY(check.place == (Span{{3, 1}, {3, 48}}));
        QVERIFY(formulas.sentence(formulas[check.formula].operands[0]).place == (Span{{3, 14}, {3, 25}}));
        QVERIFY(formulas.sentence(formulas[check.formula].operands[1]).place == (Span{{3, 29}, {3, 47}}));
    }

    void listsSymbolsAndReferencesInSpiteOfErrors() {
        const Reading reading =
            readSpecification("access m on R(b)\nrelation R(a, b: int)\ncheck c: sat IsBind_m(b: 1) & no");
        QVERIFY(hasErrors(reading.diagnostics));
        const Symbol& method = reading.symbols[SymbolId(0)];
        QCOMPARE(method.kind, SymbolKind::method);
        QCOMPARE(method.columns.at(0).type, "int");
        QVERIFY(method.columns.at(0).place == (Span{{2, 15}, {2, 16}}));
        std::string references;
        for (const Reference& reference : reading.references) {
            const Symbol& symbol = reading.symbols[reference.symbol];
            references += std::to_string(reference.place.begin.column) + ":" + symbol.name +
                          (reference.column ? "." + symbol.columns[*reference.column].name : "") + " ";
        }
        QCOMPARE(references, "13:R 15:R.b 14:m 23:m.b ");
    }

    void readsOneMoreFormula() {
        const FormulaReading good = readFormula(head, R"(p & S_post("new"))");
        QCOMPARE(print(*good.specification.schema, good.specification.formulas, good.formula.value()),
                 R"(p & S_post("new"))");
        const FormulaReading bad = readFormula(head, "p & T_post");
        QVERIFY(!bad.formula);
        QVERIFY(bad.diagnostics.at(0).place.begin == (Position{1, 5}));
        QVERIFY(hasErrors(readFormula(head + "formula f = nothing", "f").diagnostics));
    }
};

ACCLTL_SUITE(ReaderTest)
#include "reader_test.moc"
