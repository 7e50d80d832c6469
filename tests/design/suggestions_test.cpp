#include "answer/answerability.h"
#include "answer/random_schema.h"
#include "design/suggestions.h"
#include "harness/suite.h"
#include "kit/specifications.h"
#include "language/unicode.h"

#include <QTest>

using namespace accltl;

namespace {

std::size_t offsetOf(std::string_view text, Position position) {
    std::size_t offset = 0;
    for (std::uint32_t line = 1; line < position.line; ++line)
        offset = std::min(text.find('\n', offset), text.size() - 1) + 1;
    for (std::uint32_t column = 1; column < position.column; ++column)
        offset += unicode::characterAt(text, offset).bytes;
    return offset;
}

std::string edited(std::string_view text, const std::vector<TextEdit>& edits) {
    std::string result(text);
    for (const TextEdit& edit : edits) {
        const std::size_t begin = offsetOf(result, edit.place.begin);
        result.replace(begin, offsetOf(result, edit.place.end) - begin, edit.replacement);
    }
    return result;
}

bool isAnswerable(const std::string& text) {
    const Specification file = test::specificationOf(text);
    Budget budget;
    return decideAnswerable(file, file.queries[QueryId(0)], budget).verdict == Verdict::yes;
}

std::vector<Suggestion> suggestionsFor(const std::string& text) {
    const Specification file = test::specificationOf(text);
    Budget budget;
    return suggestChanges(file, file.queries[QueryId(0)], budget);
}

/// A suggestion whose edits do not mend the text is marked as such.
QStringList descriptionsFor(const std::string& text) {
    QStringList descriptions;
    for (const Suggestion& suggestion : suggestionsFor(text))
        descriptions.append(QString::fromStdString(suggestion.description.text()) +
                            (isAnswerable(edited(text, suggestion.edits)) ? "" : " (does not work)"));
    return descriptions;
}

} // namespace

class SuggestionsTest : public QObject {
    Q_OBJECT
private slots:
    void theMildestComeFirst() {
        QCOMPARE(
            descriptionsFor(R"(relation Pay(id, year: int, amount: int)  relation Staff(id)
                     access pay on Pay(id, year)  dependency d: Pay(i, _, _) -> Staff(i)
                     query Q(a) = Pay(_, 2020, a))"),
            (QStringList{"Let pay be used without its input id.", "Add a method Pay_by_year that looks up Pay by year.",
                         "Add a method all_Pay that lists all of Pay.",
                         "Add a method all_Staff that lists all of Staff."}));
    }

    void aValueThatADependencyFixes() {
        QCOMPARE(descriptionsFor(R"(relation R(a, site)  access r on R(site)  dependency d: R(_, s) -> s = "HQ"
                                    query Q(a) = R(a, _))")
                     .first(),
                 "Declare \"HQ\" a known value of string.");
    }

    void severalChangesIfNoSingleOneWorks() {
        QCOMPARE(descriptionsFor("relation R(a)  relation S(a)  query Q(a) = R(a) & S(a)"),
                 QStringList{"Add a method all_R that lists all of R. "
                             "Then: Add a method S_by_a that looks up S by a."});
    }

    void leavesTheRestOfTheFileValid() {
        QCOMPARE(descriptionsFor("/* é→ */ relation R(a)  access all_R on R(a)  formula f = IsBind_all_R(_)\n"
                                 "query Q(a) = R(a)"),
                 QStringList{"Add a method all_R_2 that lists all of R."});
    }

    void everyEditMakesTheQueryAnswerableAndNoneIsSpare() {
        int mended = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            test::RandomSchema random(seed);
            std::string text = random.schema();
            for (std::size_t count = random.below(4); count > 0; --count)
                text += random.linearDependency();
            text += random.query("Q");
            const std::vector<Suggestion> suggestions = suggestionsFor(text);
            QVERIFY2(suggestions.empty() == isAnswerable(text), text.c_str());
            for (const Suggestion& suggestion : suggestions) {
                QVERIFY2(isAnswerable(edited(text, suggestion.edits)), text.c_str());
                for (std::ptrdiff_t left = 0; left < std::ssize(suggestion.edits); ++left) {
                    std::vector<TextEdit> fewer = suggestion.edits;
                    fewer.erase(fewer.begin() + left);
                    QVERIFY2(!isAnswerable(edited(text, fewer)), text.c_str());
                }
                ++mended;
            }
        }
        QVERIFY(mended > 100);
    }
};

ACCLTL_SUITE(SuggestionsTest)
#include "suggestions_test.moc"
