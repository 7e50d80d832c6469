#include "harness/suite.h"
#include "language/lexer.h"

#include <QTest>

using namespace accltl;

class LexerTest : public QObject {
    Q_OBJECT

    using Kinds = std::vector<TokenKind>;

    static Kinds kindsOf(std::string_view text, bool insideComment = false) {
        Kinds kinds;
        Lexer lexer(text, insideComment);
        for (Token token = lexer.next(); token.kind != TokenKind::end; token = lexer.next())
            kinds.push_back(token.kind);
        return kinds;
    }

private slots:
    void spellingsOfAnOperatorAreOneKind() {
        QCOMPARE(kindsOf("& && and ∧"), Kinds(4, TokenKind::conjunction));
        QCOMPARE(kindsOf("| || or ∨"), Kinds(4, TokenKind::disjunction));
        QCOMPARE(kindsOf("! not ¬"), Kinds(3, TokenKind::negation));
        QCOMPARE(kindsOf("-> => →"), Kinds(3, TokenKind::implication));
        QCOMPARE(kindsOf("<-> <=> ↔"), Kinds(3, TokenKind::equivalence));
        QCOMPARE(kindsOf("!= <> ≠"), Kinds(3, TokenKind::unequal));
        QCOMPARE(kindsOf("exists ∃"), Kinds(2, TokenKind::exists));
    }

    void onlyTheReservedWordsAreNotNames() {
        QCOMPARE(kindsOf("Mobile# x' Straße 名前 _a android x₁ type G"), Kinds(9, TokenKind::name));
        for (const std::string_view word : keywords::reserved)
            QVERIFY(kindsOf(word) != Kinds{TokenKind::name});
    }

    void columnsCountCharacters() {
        Lexer lexer("/* ü\n */\u00A0\"😀\";größe");
        QVERIFY(lexer.next().place == (Span{{1, 1}, {2, 4}}));
        QVERIFY(lexer.next().place == (Span{{2, 5}, {2, 8}}));
        QVERIFY(lexer.next().place == (Span{{2, 9}, {2, 14}}));
    }

    void curlyQuotesAreTextBetweenStraightOnes() {
        QCOMPARE(kindsOf("\"a “b” \\\" c\" “d” „e“"), Kinds(3, TokenKind::string));
    }

    void whatIsWrongIsATokenToo() {
        QCOMPARE(kindsOf("\"a\n$ \xFF /* b"),
                 (Kinds{TokenKind::unclosedString, TokenKind::stray, TokenKind::stray, TokenKind::unclosedComment}));
    }

    void resumesInsideAComment() {
        QCOMPARE(kindsOf(" a */ -1 // b", true), (Kinds{TokenKind::comment, TokenKind::integer, TokenKind::comment}));
        QCOMPARE(kindsOf("", true), Kinds{TokenKind::unclosedComment});
    }
};

ACCLTL_SUITE(LexerTest)
#include "lexer_test.moc"
