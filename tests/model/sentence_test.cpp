#include "harness/suite.h"
#include "model/inventor.h"
#include "model/normal_form.h"

#include <QTest>

using namespace accltl;

class SentenceTest : public QObject {
    Q_OBJECT

    static Atom row(Term first, Term second) { return {Atom::Kind::post, 0, {{0, first}, {1, second}}}; }

    const Term x = Term::variable(0), y = Term::variable(1), z = Term::variable(2);
    const Term a = Term::constant(ConstantId(2)), b = Term::constant(ConstantId(3));
    const std::vector<Variable> variables{3, {Schema::stringType}};

private slots:
    void equalitiesAreSubstituted() {
        const auto query = normalised({variables, {row(x, y), row(y, z)}, {{y, a}, {z, x}}});
        QVERIFY(query->atoms == (std::vector{row(x, a), row(a, x)}));
        QCOMPARE(query->variables.size(), 1U);
        QVERIFY(query->equalities.empty());
    }

    void anEqualityOfAParameterStays() {
        const Term parameter = Term::parameter(0);
        const auto query = normalised({variables, {row(x, b)}, {{x, parameter}, {a, x}}});
        QVERIFY(query->atoms == std::vector{row(a, b)});
        QVERIFY(query->equalities == (std::vector<Comparison>{{parameter, a}}));
    }

    void contradictionsGiveNothing() {
        QVERIFY(!normalised({variables, {row(x, y)}, {{x, a}, {x, b}}}));
        QVERIFY(!normalised({variables, {row(x, y)}, {{x, y}}, {{y, x}}}));
    }

    void loneVariablesAndRepeatedAtomsGo() {
        const auto query = normalised({variables, {row(x, y), row(x, z)}});
        QVERIFY(query->atoms == (std::vector<Atom>{{Atom::Kind::post, 0, {}}}));
        QVERIFY(query->variables.empty());
    }

    void negationReachesTheSentences() {
        Formulas formulas;
        const FormulaId p = formulas.uses(MethodId(0));
        const FormulaId written =
            formulas.negation(formulas.make(Operator::always, {formulas.make(Operator::weakNext, {p})}));
        const FormulaId expected =
            formulas.make(Operator::until, {Formulas::truth, formulas.make(Operator::next, {formulas.negation(p)})});
        QCOMPARE(negationNormalForm(formulas, {written}).front().index, expected.index);
    }

    void inventedValuesAvoidConstantsOfEveryType() {
        Schema schema;
        const TypeId street = schema.types.add({"Street"});
        schema.constants.intern({Schema::stringType, "Street1"});
        QVERIFY(Inventor(schema).invent(street) == (Value{street, "Street2"}));
    }
};

ACCLTL_SUITE(SentenceTest)
#include "sentence_test.moc"
