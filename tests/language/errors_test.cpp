#include "harness/suite.h"
#include "language/reader.h"

#include <QTest>

using namespace accltl;

class ErrorsTest : public QObject {
    Q_OBJECT

    static inline const std::string head =
        "type Name, Street enum Colour { \"red\" } relation Home(name: Name, street: Street) "
        "relation Paint(colour: Colour) access find on Home(name) query Homes = Home\n";

    /// One line for each diagnostic.
    static QString diagnosticsOf(const std::string& text) {
        std::string lines;
        for (const Diagnostic& diagnostic : readSpecification(text).diagnostics)
            lines += std::to_string(diagnostic.place.begin.line) + ":" + std::to_string(diagnostic.place.begin.column) +
                     (diagnostic.severity == Severity::warning ? " warning " : " ") + diagnostic.message.text() + "\n";
        return QString::fromStdString(lines);
    }

    static QString placesOf(const std::string& text) {
        QStringList places;
        for (const QString& line : diagnosticsOf(text).split('\n', Qt::SkipEmptyParts))
            places << line.section(' ', 0, 0);
        return places.join(' ');
    }

    static void mistake(const char* text, const char* words) { QTest::newRow(text) << QString(text) << QString(words); }

    static void syntaxMistakes() {
        mistake("check c: sat (F Home_post@", "needs its “)”");
        mistake("check c: sat F Home_post@)", "no open bracket");
        mistake("check c: sat F@", "ends too early");
        mistake("check c: sat Home_pre @Home_post", "operator is missing");
        mistake("check c: sat Home_post(@\"a, _)", "not closed");
        mistake("check c: sat Home_post(@'a', _)", "double quotes");
        mistake("check c: sat Home_post(@\"a\\q\", _)", "“\\q”");
        mistake("check c: sat Home_post(@\"\\ud83d\", _)", "stands for no character");
        mistake("check c: sat @forall x. Home_post(x, _)", "no “forall”");
        mistake("check c: sat exists x @Home_post(x, _)", "“.”");
        mistake("check c: @vaild true", "Did you mean “valid”?");
        mistake("check c: sat true @gronded", "Did you mean “grounded”?");
        mistake("check c: sat true expect @unknown", "“yes” or “no”");
        mistake("check c: sat true expect yes @expect no", "already");
        mistake("check sat @true", "name of its own");
        mistake("constraint c: @disjiont Home.name, Home.street", "Did you mean “disjoint”?");
        mistake("@relaton Shop(a) access m on Shop(a)", "Did you mean “relation”?");
        mistake("@table Shop(a) query Q = Shop", "starts no declaration");
        mistake("relation Shop(a, @not)", "reserved");
        mistake("relation Shop(first@-name)", "“_” inside a name");
        mistake("access all on Home@", "“Home()”");
        mistake("known @\"a\"", "type comes first");
        mistake("known int @99999999999999999999", "64 bits");
        mistake("known int @1.5", "integer");
        mistake("@# a comment", "“//”");
        mistake("check c: sat Shop_post @/* relation Shop(a)", "“*/”");
    }

    static void namingMistakes() {
        mistake("check c: sat @Hom_post", "Did you mean “Home_post”?");
        mistake("check c: sat @Home_psot", "Did you mean “Home_post”?");
        mistake("check c: sat @IsBind_fnid", "Did you mean “IsBind_find”?");
        mistake("check c: sat @Home", "“Home_post”");
        mistake("check c: sat @find", "“IsBind_find”");
        mistake("check c: sat Home_post(@nmae: \"a\")", "Did you mean “name”?");
        mistake("check c: sat IsBind_find(@street: \"a\")", "no input “street”");
        mistake("check c: sat true without @nothing", "no constraint “nothing”");
        mistake("check c: answerable @Home", "“Home” is a relation.");
        mistake("query Q = @Home_post", "Write “Home”.");
        mistake("relation Shop(a: @String)", "Did you mean “string”?");
        mistake("access other on Home(@city)", "It has name and street.");
        mistake("access other on Home(name, @name)", "twice");
        mistake("query @Home = Paint", "already declared on line 1");
        mistake("relation Shop(a, @a)", "twice");
        mistake("type @int", "built in");
        mistake("formula @G = true", "operator");
        mistake("formula @Home_pre = true", "an atom already");
        mistake("query Q = Home & @Q", "in terms of itself");
        mistake("formula f = X g formula g = X @f check c: sat f", "by way of “g”");
    }

    static void typingMistakes() {
        mistake("check c: sat @Home_post(\"a\")", "2 arguments (name and street), not 1");
        mistake("check c: sat @Home_post(name: \"a\", _)", "name every argument");
        mistake("check c: sat Home_post(@x, x)", "“exists x.”");
        mistake("check c: sat Home_post(@7, _)", "type Name");
        mistake("check c: sat Paint_post(@\"blue\")", "It has \"red\".");
        mistake("check c: sat exists x. Paint_post(x) & x != @\"blue\"", "type Colour");
        mistake("check c: sat exists x. Home_post(x, @x)", "type Street here, but the type Name");
        mistake("check c: sat exists x, y. Home_post(x, y) & @x = y", "cannot be compared");
        mistake("check c: sat exists x, y. Home_post(x, _) & x != @y", "nothing gives it a value");
        mistake("check c: sat exists x. Home_post(x, _) & x != @_", "cannot be compared");
        mistake("query Q(x) = Home(x, _) | @Home(_, _)", "no value to x");
        mistake("query Q(@x) = Home(y, _) & x = y", "in no atom");
        mistake("query Q(x, @x) = Home(x, _)", "twice");
        mistake("query Q(x) = Home(x, _) check c: contained Q in @Homes", "same head");
        mistake("constraint c: flow find.name from @Home.street", "never feed");
        mistake("enum E { \"a\", @1 }", "all strings or all integers");
        mistake("type T: @bool", "“enum”");
    }

    static void misplacedParts() {
        mistake("check c: sat exists x. Home_post(x, _) & @F Home_post(x, _)", "Close the quantifier with a bracket");
        mistake("formula f = X true check c: sat exists x. Home_post(x, _) & @f", "Close the quantifier");
        mistake("query Q = @!Home", "positive");
        mistake("check c: sat @EX true", "“possible”");
        mistake("formula f = F true check c: possible @f", "only “EX” and “AX”");
        mistake("automaton A { initial s accepting s s -> s when @X true }", "guard");
        mistake("automaton @A { accepting s s -> s when true }", "no initial state");
        mistake("check c: relevant find(@x) to Homes", "cannot have a variable");
        mistake("query P = Home(x, _) & x != \"a\" query Q = P check c: answerable @Q", "“!=”");
        mistake("constraint c: disjoint @Home.name", "at least two");
        mistake("dependency @d: Home(x, y)", "“->”");
        mistake("dependency d: Home(x, y) -> Home(x, z) @| Paint(c)", "“|”");
        mistake("dependency d: Home(x, y) -> Home(x, z) & y = @z", "on the left");
        mistake("dependency d: @Homes -> Paint(c)", "relations only");
        mistake("known Name @\"a\u00A0b\", \"a b\"", "warning This string looks like another");
        mistake("known Name \"\u00E9\", @\"e\u0301\"", "warning This string looks like another");
        mistake("enum Tone { \"e\u0301\" } known Tone @\"\u00E9\"", "of the type Tone. This string looks like another");
        mistake("constraint c: disjoint Home.name, @Home.street", " warning ");
        mistake("automaton A { initial s accepting @t s -> s when true }", " warning ");
    }

private slots:
    /// Each text has one mistake, at the @.
    void namesPlaceAndCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("words");
        syntaxMistakes();
        namingMistakes();
        typingMistakes();
        misplacedParts();
    }

    void namesPlaceAndCause() {
        QFETCH(QString, text);
        QFETCH(QString, words);
        const QString place = QString("2:%1 ").arg(text.indexOf('@') + 1);
        const QString found = diagnosticsOf(head + text.remove('@').toStdString() + "\ncheck last: sat Home_pre");
        QVERIFY2(found.startsWith(place) && found.contains(words) && found.count('\n') == 1, qUtf8Printable(found));
    }

    void reportsEveryMistake() {
        QCOMPARE(
            placesOf(head +
                     "check a: sat A_post & B_post\ncheck b: sat (\nknown Name 1, 2\nformula f =\ntype T,\ntype U"),
            "2:14 2:23 3:15 4:12 4:15 5:12 6:8");
    }

    void theUsesOfABrokenDeclarationAreNoMistakes() {
        const std::string uses =
            "\naccess m on R(a) query Q(x) = R(x, _) formula f = Q_pre & IsBind_m constraint k: key R(a)\n"
            "check c: sat f without k check d: relevant m to Q known R(1, 2)";
        QCOMPARE(placesOf("relation R(a: int b: int)" + uses), "1:19");
        QCOMPARE(placesOf("relation R(a: Missing, b)" + uses), "1:15");
        QCOMPARE(placesOf("type A B relation R(a: A, b: B)" + uses), "1:8");
    }

    void anUnfinishedDeclarationLeavesTheNextAlone() {
        const Reading reading = readSpecification(head + "check a: sat Home_pre &\ncheck b: sat Home_post");
        QCOMPARE(reading.diagnostics.size(), 1U);
        QCOMPARE(reading.specification.checks.size(), 1U);
    }
};

ACCLTL_SUITE(ErrorsTest)
#include "errors_test.moc"
