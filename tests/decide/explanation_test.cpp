#include "decide/core.h"
#include "decide/deciding.h"
#include "harness/suite.h"
#include "kit/paths.h"
#include "replay/replay.h"

#include <QTest>

using namespace accltl;
using namespace accltl::test;

class ExplanationTest : public QObject {
    Q_OBJECT

    static Specification shop(const std::string& rest) {
        return specificationOf(R"(
            type Id, Token  relation Item(id: Id)  relation Price(id: Id, cents)  relation Secret(token: Token)
            access list on Item()  access price on Price(id)  access reveal on Secret(token)
            query Priced = Price  query Told = Secret
        )" + rest);
    }

    static QString warningOf(const std::string& rest) {
        const Result result = resultOf(shop(rest), "c");
        return result.warnings.empty() ? QString() : QString::fromStdString(result.warnings.front().message.text());
    }

private slots:
    void coresSufficeAndAreMinimal() {
        std::size_t constraintsInCores = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            const std::string text = textOf(randomDeclarations(seed, ingredientsFor(seed % 2)));
            const Specification specification = specificationOf(text);
            const std::optional<Core> core = resultOf(specification, "main").core;
            if (!core)
                continue;
            const auto hasPathUnder = [&](const std::vector<ConstraintId>& kept) {
                Budget budget;
                const Check check = keepingOnly(specification, checkNamed(specification, "main"), kept);
                return findPath(problemOf(specification, check), budget).has_value();
            };
            QVERIFY2(core->minimal && !hasPathUnder(core->constraints), text.c_str());
            for (const ConstraintId id : core->constraints) {
                std::vector<ConstraintId> rest = core->constraints;
                std::erase(rest, id);
                QVERIFY2(hasPathUnder(rest), text.c_str());
                ++constraintsInCores;
            }
        }
        QVERIFY(constraintsInCores > 20);
    }

    void flowsAndOrdersStayOutOfTheCoreOfRelevance() {
        const std::string order = "constraint k: order reveal before reveal ";
        QVERIFY(resultOf(shop(order + "check c: relevant reveal to Told"), "c").core.value().constraints.empty());
        QCOMPARE(resultOf(shop(order + "check c: sat F Told_post"), "c").core.value().constraints.size(), 1U);
    }

    void oneSentenceNamesTheCause_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* file, const char* reason) { QTest::newRow(file) << file << reason; };
        row("check c: relevant list to Priced grounded",
            "This call to list can unlock calls to price that give Priced a new answer.");
        row("check c: relevant list to Priced",
            "This call to list cannot lead to a new answer of Priced: Priced does "
            "not read Item, and without grounded every input may be guessed, so no call unlocks another.");
        row(R"(query Never = Price(_, x) & x = "1" & x = "2" check c: relevant price to Never)",
            "This call to price cannot lead to a new answer of Never: Never contradicts itself, and never has an "
            "answer.");
        row("check c: sat F Told_post grounded", "No sequence of calls does what the formula asks: no value of the "
                                                 "type Token can ever be learnt, and reveal needs "
                                                 "one for its input token.");
        row("constraint hidden: G !IsBind_list constraint idle: true check c: sat F Priced_post grounded",
            "No sequence of calls does what the formula asks: this follows from the constraint hidden; to get around "
            "this, "
            "one would have to guess the input id of price.");
    }

    void oneSentenceNamesTheCause() {
        QFETCH(QString, file);
        QFETCH(QString, reason);
        QCOMPARE(QString::fromStdString(resultOf(shop(file.toStdString()), "c").reason.text()), reason);
    }

    void warnsOfConstraintsThatLeaveNoPath() {
        QVERIFY(warningOf("constraint k: G X true check c: valid Told_post").contains("no path at all"));
        QVERIFY(warningOf("constraint k: !IsBind_list check c: sat true grounded").contains("no grounded path at all"));
        QCOMPARE(warningOf("constraint k: G !IsBind_list check c: sat F Item_post"), "");
    }

    void warnsOfAnIndispensableAccessThatIsNotRelevant() {
        const std::string check = " check c: relevant list to Priced";
        QVERIFY(warningOf("constraint k: !IsBind_price W IsBind_list" + check).contains("a flow or an order"));
        QCOMPARE(warningOf("constraint k: G !IsBind_price" + check), "");
        QCOMPARE(warningOf("constraint k: F IsBind_list" + check), "");
    }

    void warnsOfWhatAPossibleCheckIgnores() {
        QVERIFY(warningOf("constraint k: false check c: possible EX true").contains("ignores constraints"));
        QCOMPARE(warningOf("constraint k: false check c: possible EX true without k"), "");
    }

    void anotherWitnessTakesAnotherWay() {
        const Specification specification = shop("access all on Price() check c: sat F Priced_post grounded");
        const Check& check = checkNamed(specification, "c");
        Budget budget;
        std::vector<Path> seen{pathOf(*specification.schema, "all(): Id1 string1")};
        seen.push_back(anotherWitness(specification, check, seen, budget).value());
        QCOMPARE(textOf(*specification.schema, seen.back()), "list(): Id1; price(Id1): Id1 string1");
        const Path third = anotherWitness(specification, check, seen, budget).value();
        QVERIFY(!replay(problemOf(specification, check), third, budget).fault);
        QCOMPARE(std::ranges::count(seen, third), 0);
    }

    void otherNamesAreNoOtherWitness() {
        const Specification specification = shop("check c: sat IsBind_price & !Price_post & !X true");
        Budget budget;
        QVERIFY(!anotherWitness(specification, checkNamed(specification, "c"),
                                {pathOf(*specification.schema, "price(p):")}, budget));
    }
};

ACCLTL_SUITE(ExplanationTest)
#include "explanation_test.moc"
