#include "harness/suite.h"
#include "kit/specifications.h"
#include "language/printer.h"
#include "language/reader.h"
#include "random_file.h"

#include <QTest>

using namespace accltl;

class PrinterTest : public QObject {
    Q_OBJECT

    /// The temporal operators and the negations of a formula, with their nesting. Only `&` and `|` may regroup, because
    /// a sentence without variables reads back as a formula over its atoms.
    static std::string skeleton(const Formulas& formulas, FormulaId id) {
        std::string inside;
        for (const FormulaId operand : formulas[id].operands)
            inside += skeleton(formulas, operand);
        const Operator op = formulas[id].op;
        if (op == Operator::sentence || op == Operator::conjunction || op == Operator::disjunction)
            return inside;
        return std::to_string(static_cast<int>(op)) + "(" + inside + ")";
    }

    static void survivesPrinting(const Specification& original) {
        const Specification again = test::specificationOf(print(original));
        QCOMPARE(print(again), print(original));
        for (const CheckId id : original.checks.ids())
            QCOMPARE(skeleton(again.formulas, again.checks[id].formula),
                     skeleton(original.formulas, original.checks[id].formula));
        for (const QueryId id : original.queries.ids())
            QCOMPARE(again.queries[id].body.alternatives.size(), original.queries[id].body.alternatives.size());
    }

private slots:
    void printingThenParsingChangesNothing() {
        for (const std::string& name : test::caseNames())
            survivesPrinting(test::caseFile(name));
        for (unsigned seed = 0; seed < 300 && !QTest::currentTestFailed(); ++seed)
            survivesPrinting(test::specificationOf(test::randomFileText(seed)));
    }

    void aConstantKeepsTheNameThatItIsGiven() {
        const std::string text = "formula f = true\nformula g = false\n\ncheck c: sat f & true | g\n";
        QCOMPARE(print(test::specificationOf(text)), text);
    }

    void usesFewBrackets() {
        const std::string head = "relation S(a) formula p = S_pre formula q = S_post check c: ";
        for (const char* question : {"sat (p U q) U p U q", "sat !(p & q) | X !p & (p | q)", "sat (p -> q) -> p <-> q",
                                     "sat F (exists x. S_pre(x) & S_post(x))", "sat exists x. S_pre(x) & S_post(x)"}) {
            const Specification specification = test::specificationOf(head + question);
            QCOMPARE(printQuestion(specification, specification.checks[CheckId(0)]), question);
        }
    }

    void keepsNamesAndCutsALongFormulaShort() {
        const Specification specification = test::specificationOf(
            "relation Ü(a) formula f = Ü_pre formula g = f & X f check c: sat g check d: sat Ü_pre" +
            QString(" & X Ü_post").repeated(1000).toStdString());
        const Schema& schema = *specification.schema;
        const FormulaId named = specification.checks[CheckId(0)].formula;
        QCOMPARE(print(schema, specification.formulas, named), "g");
        QCOMPARE(printDefinition(schema, specification.formulas, named), "f & X f");
        QCOMPARE(printQuestion(specification, specification.checks[CheckId(1)], {.longest = 22}),
                 "sat Ü_pre & X Ü_post …");
    }

    void printsSteps() {
        const Specification specification = test::specificationOf("relation S(a, n: int) access m on S(a)");
        const Value text{Schema::stringType, "a\"\x1B\xFF"};
        const Step step{MethodId(0), {text}, {{text, {Schema::intType, std::int64_t{-1}}}}};
        QCOMPARE(print(*specification.schema, step), "m(\"a\\\"\\u001B\\uFFFD\") -> {(\"a\\\"\\u001B\\uFFFD\", -1)}");
    }

    void makesAnyNameValid() {
        QCOMPARE(validName("first - name"), "first_name");
        QCOMPARE(validName("2fa"), "_2fa");
        QCOMPARE(validName("not"), "not_");
        QCOMPARE(validName("Größe#"), "Größe#");
        for (const char* name : {"", "_", "?!", "\xFF", "'", "\u0301a", "a\nb", "true", "😀x"})
            QCOMPARE(readSpecification("type " + validName(name)).symbols[SymbolId(0)].name, validName(name));
    }
};

ACCLTL_SUITE(PrinterTest)
#include "printer_test.moc"
