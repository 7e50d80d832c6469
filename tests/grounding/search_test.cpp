#include "grounding/search.h"
#include "harness/suite.h"
#include "kit/random_specification.h"
#include "kit/specifications.h"
#include "replay/replay.h"
#include "replay/responses.h"

#include <QTest>

#include <map>

using namespace accltl;
using namespace accltl::test;

namespace {

using Outcome = Grounded::Outcome;

Problem problemIn(const std::string& text) {
    const Specification specification = specificationOf(text);
    return problemOf(specification, checkNamed(specification, "main"));
}

bool isWitness(const Problem& problem, const Path& path) {
    Budget budget;
    return !replay(problem, path, budget).fault;
}

/// What the whole route makes of a problem, in a word.
QString findingOf(const Problem& problem, std::size_t mostCopies = 4, const Limits& limits = {}) {
    Budget budget(limits);
    if (!groundingDecides(problem) && refutedByGrounding(problem, budget))
        return "refuted";
    for (std::size_t copies = 1; copies <= mostCopies; ++copies) {
        const Grounded grounded = searchByGrounding(problem, copies, budget);
        if (grounded.outcome == Outcome::path)
            return isWitness(problem, grounded.path) ? "path" : "false path";
        if (grounded.outcome == Outcome::noPath)
            return "none";
    }
    return "open";
}

/// The length of the shortest witness that guessing finds.
std::optional<std::size_t> guessedLength(const Problem& problem, unsigned seed) {
    std::mt19937 random(seed);
    for (std::size_t steps = 1; steps <= 3; ++steps)
        for (int guess = 0; guess < 40; ++guess)
            if (isWitness(problem, withRepeatedRows(*problem.schema, randomPath(*problem.schema, steps, random))))
                return steps;
    return std::nullopt;
}

const std::string links = R"(
    relation Link(source, target)  access follow on Link(source)
    relation Mark(page)            access mark on Mark(page)
    relation Flag(on: bool, off: bool)  access flag on Flag(on, off)
    known string "home"
    formula fed = exists x. IsBind_mark(x) & Link_pre(_, x)
    query Marked = Mark
)";

} // namespace

class SearchTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheCases() {
        int settled = 0;
        for (const std::string& name : caseNames()) {
            const Specification specification = caseFile(name);
            for (const Check& check : specification.checks) {
                if (check.kind == CheckKind::answerable || check.kind == CheckKind::possible)
                    continue;
                const QString finding = findingOf(problemOf(specification, check));
                const bool hasPath = check.expected == verdictWithPath(check.kind);
                QVERIFY2(hasPath ? finding == "path" : finding == "none" || finding == "refuted", check.name.c_str());
                ++settled;
            }
        }
        QVERIFY(settled > 80);
    }

    void neverContradictsTheEvaluator() {
        int paths = 0;
        int proofs = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            const Ingredients ingredients{.dataflow = seed % 3 != 0, .negatedBindings = true, .inequality = true};
            const std::string text = textOf(randomDeclarations(seed, ingredients));
            const Problem problem = problemIn(text);
            Budget budget;
            const Grounded grounded = searchByGrounding(problem, 2, budget);
            QVERIFY2(ingredients.dataflow || groundingDecides(problem), text.c_str());
            QVERIFY2(!groundingDecides(problem) || grounded.outcome != Outcome::noneWithinBound, text.c_str());
            const bool refuted = refutedByGrounding(problem, budget);
            if (grounded.outcome == Outcome::path) {
                QVERIFY2(isWitness(problem, grounded.path) && !refuted, text.c_str());
                ++paths;
            } else if (const std::optional<std::size_t> length = guessedLength(problem, seed)) {
                QVERIFY2(grounded.outcome != Outcome::noPath && !refuted && *length > grounded.steps, text.c_str());
            } else if (refuted) {
                ++proofs;
            }
        }
        QVERIFY(paths > 100 && proofs > 100);
    }

    void relevanceIsTheSameWithAndWithoutTime() {
        std::map<QString, int> counts;
        for (unsigned seed = 0; seed < 1000; ++seed) {
            const std::string text = textOf(randomDeclarations(seed, {.dataflow = true, .inequality = true}));
            if (text.find("relevant") == std::string::npos)
                continue;
            // A formula, even one that always holds, makes the order of the steps count.
            const QString timeless = findingOf(problemIn(text), 2);
            const QString stepwise = findingOf(problemIn(text + "constraint timed: F true"), 2);
            QVERIFY2(timeless != "false path" && (timeless == "path") == (stepwise == "path"), text.c_str());
            ++counts[timeless];
        }
        QVERIFY(counts["path"] > 30 && counts["refuted"] > 10);
    }

    void decidesRelevanceUnderKeys_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("finding");
        QTest::newRow("a key that only its own table gives") << "loan"
                                                             << "refuted";
        QTest::newRow("a key that another table gives") << "copy"
                                                        << "path";
    }

    void decidesRelevanceUnderKeys() {
        QFETCH(QString, method);
        QFETCH(QString, finding);
        const Problem problem = problemIn(R"(
            type BookId, CopyId, LoanId, ReaderId, Title
            relation Book(id: BookId, title: Title)                    constraint books: key Book(id)
            relation Copy(id: CopyId, book: BookId)                    constraint copies: key Copy(id)
            relation Loan(id: LoanId, copy: CopyId, reader: ReaderId)  constraint loans: key Loan(id)
            exact access book on Book(id)   exact access titled on Book(title)
            exact access copy on Copy(id)
            exact access loan on Loan(id)   exact access borrowed on Loan(reader)
            known ReaderId "me"
            query Classic = Book("first", _)
            check main: relevant )" + method.toStdString() +
                                          " to Classic grounded");
        QCOMPARE(findingOf(problem), finding);
    }

    void finds_data() {
        QTest::addColumn<QString>("check");
        QTest::addColumn<QString>("finding");
        const auto row = [](const char* name, const char* check, const char* finding) {
            QTest::newRow(name) << check << finding;
        };
        row("a binding tested at one step", "sat F fed & G !Link_post", "none");
        row("a binding tested under negation", "sat G !fed & F (IsBind_mark(\"a\") & Link_pre(_, \"a\"))", "none");
        row("a copy for each step",
            "sat X (fed & IsBind_mark(\"a\")) & X X (fed & IsBind_mark(\"b\")) & X X X (fed & IsBind_mark(\"c\"))",
            "path");
        row("a copy for each finite binding",
            "sat G (exists x, y. IsBind_flag(x, y) & Flag_post(x, y)) & F IsBind_flag(true, true)"
            " & F IsBind_flag(true, false) & F IsBind_flag(false, true)",
            "path");
        row("too few steps to ground it", "sat Mark_post(\"far\") grounded", "none");
        row("steps enough", "sat X Mark_post(\"far\") grounded", "path");
        row("one match of a tested binding", "sat G (IsBind_mark -> fed) & F Mark_post & G !Link_post", "refuted");
        row("the binding of a known row", "sat G (IsBind_mark -> fed) & F Mark_post(\"a\") & G !Link_post(_, \"a\")",
            "refuted");
        row("some link is the first", "sat F Link_post & G !Link_post(\"home\", _) grounded", "refuted");
        row("a key stops the supply",
            "sat F (Mark_post(\"far\") & Link_post(\"home\", \"home\")) & G !(exists x. Link_post(x, _) & x != "
            "\"home\") grounded"
            " constraint one: key Link(source)",
            "refuted");
        row("nothing is unlocked", "relevant flag to Marked grounded", "refuted");
        row("a value unlocks", "relevant follow to Marked grounded constraint one: key Link(source)", "path");
        row("an order unlocks", "relevant flag to Marked constraint first: order flag before mark", "path");
        row("an order that is met already",
            "relevant flag(true, _) to Marked constraint first: order flag before mark"
            " constraint start: IsBind_flag(false, _)",
            "none");
        row("an idle step of a method that waits for another",
            "sat X (!IsBind_follow & !IsBind_flag) constraint first: order flag before mark", "path");
    }

    void finds() {
        QFETCH(QString, check);
        QFETCH(QString, finding);
        QCOMPARE(findingOf(problemIn(links + "check main: " + check.toStdString())), finding);
    }

    void saysHowFarItGot() {
        const Problem problem = problemIn(links + R"(check main: sat F Mark_post("far") grounded
            constraint slow: G !(Link_post("home", "far") | exists x. Link_post("home", x) & Link_post(x, "far")))");
        Budget budget;
        const Grounded grounded = searchByGrounding(problem, 2, budget);
        QCOMPARE(grounded.outcome, Outcome::noneWithinBound);
        QCOMPARE(grounded.steps, 2U);
        QCOMPARE(findingOf(problem), "path");
    }

    void ignoresWhatCannotMatter() {
        const auto effortOn = [](const std::string& text) {
            Budget budget;
            const Grounded grounded = searchByGrounding(problemIn(text), 1, budget);
            return grounded.outcome == Outcome::path ? budget.effortSpent() : 0;
        };
        std::string text = links + "check main: relevant follow to Marked grounded";
        const std::uint64_t alone = effortOn(text);
        QVERIFY(alone > 0);
        for (int i = 0; i < 1000; ++i)
            text +=
                QString(" type T%1 relation R%1(a: T%1, b: T%1) exact access m%1 on R%1(a) constraint k%1: key R%1(a)")
                    .arg(i)
                    .toStdString();
        QCOMPARE(effortOn(text), alone);
    }

    void doesNotEnumerateInputs() {
        QStringList columns;
        QStringList goals;
        for (int i = 0; i < 1000; ++i) {
            columns << QString("c%1").arg(i);
            goals << QString("F IsBind_tick(c%1: true)").arg(i);
        }
        const QString text = "relation Tick(" + columns.join(": bool, ") + ": bool) access tick on Tick(" +
                             columns.join(", ") + ") check main: sat " + goals.join(" & ");
        QCOMPARE(findingOf(problemIn(text.toStdString()), 1, {.effort = 100'000}), "path");
    }

    void aStopAtAnyPollGivesNoVerdict() {
        const Problem problem = problemIn(links + "check main: sat F Mark_post(\"far\") grounded");
        for (std::uint64_t effort = 0;; ++effort) {
            Budget budget({.effort = effort});
            try {
                QCOMPARE(searchByGrounding(problem, 1, budget).outcome, Outcome::path);
                QVERIFY(effort > 0);
                return;
            } catch (const Exhausted&) {
                QCOMPARE(budget.bytesHeld(), 0U);
            }
        }
    }
};

ACCLTL_SUITE(SearchTest)
#include "search_test.moc"
