#include "harness/suite.h"
#include "imported.h"

#include <QTest>

using namespace accltl;
using test::Imported;

class PdqTest : public QObject {
    Q_OBJECT

    static ImportFile schema(const std::string& dependencies) {
        return {"schema", "<schema><sources><source url='jdbc:none'/></sources><relations>\n"
                          "<relation name='R'><attribute name='r.1' type='java.lang.Integer'/><attribute name='r.2'/>\n"
                          "  <access-method name='m' inputs='0'/></relation>\n"
                          "<view name='V'><attribute name='v'/><access-method name='m'/></view>\n"
                          "</relations><dependencies>" +
                              dependencies + "</dependencies></schema>"};
    }
    static std::string rule(const std::string& body, const std::string& head) {
        return "<dependency><body>" + body + "</body><head>" + head + "</head></dependency>";
    }
    static std::string atom(const std::string& name, const std::string& variables) {
        std::string text = "<atom name='" + name + "'>";
        for (const char variable : variables)
            text += variable == '_' ? "<variable/>" : std::string("<variable name='") + variable + "'/>";
        return text + "</atom>";
    }
    static ImportFile query() {
        return {"query", "<query><body><atom name='R'><variable name='x'/><constant value='7'/></atom></body>"
                         "<head name='R'><variable name='x'/><variable name='x'/></head></query>"};
    }

private slots:
    void translatesASchemaAndAQuery() {
        const Imported pdq({query(), schema(rule(atom("R", "x_"), atom("V", "x")))});
        QCOMPARE(pdq.lines("exact"), "exact access m on R(r_1) | exact access m_2 on V()");
        QCOMPARE(pdq.lines("dependency"), "dependency rule1: R(r_1: x) -> V(x)");
        QCOMPARE(pdq.lines("query"), "query R_2(x) = R(x, \"7\")");
        QCOMPARE(pdq.lines("check"), "check main: answerable R_2");
        QCOMPARE(pdq.lines("known"), "");
        QVERIFY(pdq.answerable("R_2"));
        QVERIFY(!Imported({schema({}), query()}).answerable("R_2"));
    }

    void readsEqualities() {
        const Imported pdq({schema(rule(atom("R", "kx") + atom("R", "ky"), atom("EQUALITY", "xy"))), query()});
        QCOMPARE(pdq.lines("dependency"), "dependency rule1: R(k, x) & R(k, y) -> x = y");
    }

    void skipsADependencyOnAnUndeclaredRelation() {
        const Imported pdq({schema(rule(atom("V", "x"), atom("W", "x"))), query()});
        QCOMPARE(pdq.specification.schema->relations.size(), 2U);
        QVERIFY(pdq.specification.dependencies.empty());
        QVERIFY(pdq.warnings.startsWith("schema:5:") && pdq.warnings.contains("“W”"));
    }

    void readsAllOfAKey() {
        const Imported pdq("<schema><relations><relation name='R'><attribute name='a'/><attribute name='b'/>"
                           "<primaryKey>a,<!-- and -->\u00A0b</primaryKey></relation></relations></schema>");
        QCOMPARE(pdq.lines("constraint"), "constraint R_key: key R(a, b)");
    }

    void readsKeys() {
        const Imported pdq("<schema><relations><relation name='R'><attribute name='k'/><attribute name='v'/>"
                           "<primaryKey>k</primaryKey><foreign-key foreignRelationName='R'>"
                           "<References LocalAttributeName='v' ForeignAttributeName='k'/></foreign-key>"
                           "</relation></relations></schema>");
        QCOMPARE(pdq.lines("constraint"), "constraint R_key: key R(k)");
        QCOMPARE(pdq.lines("dependency"),
                 "dependency R_key_fixes_v: R(k1, x) & R(k1, y) -> x = y | dependency R_in_R: R(v: x) -> R(k: x)");
    }
};

ACCLTL_SUITE(PdqTest)
#include "pdq_test.moc"
