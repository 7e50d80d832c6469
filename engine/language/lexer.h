#pragma once

#include "support/diagnostic.h"

#include <array>
#include <string_view>

namespace accltl {

/// All spellings of an operator have one kind. Keywords that are not reserved are names.
enum class TokenKind : std::uint8_t {
    end,
    name,
    wildcard,
    string,
    integer,
    truth,
    falsity,
    exists,
    negation,
    conjunction,
    disjunction,
    implication,
    equivalence,
    equal,
    unequal,
    openBracket,
    closeBracket,
    openBrace,
    closeBrace,
    comma,
    dot,
    colon,
    comment,
    unclosedComment, ///< runs to the end of the text
    unclosedString,  ///< runs to the end of the line
    stray,           ///< a character that means nothing here
};

struct Token {
    TokenKind kind = TokenKind::end;
    /// A part of the lexer's text, quotes included.
    std::string_view text;
    Span place;
};

/// Cuts UTF-8 text into tokens. It reports no errors: what is wrong is a token too.
class Lexer {
public:
    /// A highlighter that goes line by line says whether the line before ended in an unclosed comment.
    explicit Lexer(std::string_view text, bool insideComment = false) : text_(text), insideComment_(insideComment) {}

    /// After the last token, TokenKind::end for ever.
    Token next();

private:
    void advance(std::size_t bytes);
    void skipBlanks();
    TokenKind scan();
    TokenKind scanLineComment();
    TokenKind scanBlockComment();
    TokenKind scanString();
    TokenKind scanWord();
    TokenKind scanSign();

    std::string_view text_;
    bool insideComment_;
    std::size_t offset_ = 0;
    Position position_{1, 1};
};

bool startsName(char32_t code);
bool continuesName(char32_t code);
/// Names that look alike are the same, however their accents and primes were saved.
std::string canonicalName(std::string_view name);
/// What a word processor puts in the place of a double quote.
bool isCurlyQuote(char32_t code);

/// The words of the language, in the groups that a highlighter colours alike. Only the first group is reserved.
namespace keywords {

using namespace std::string_view_literals;

inline constexpr std::array reserved{"exists"sv, "and"sv, "or"sv, "not"sv, "true"sv, "false"sv};
inline constexpr std::array declarations{"type"sv,       "enum"sv,       "relation"sv, "access"sv,  "idempotent"sv,
                                         "exact"sv,      "known"sv,      "query"sv,    "formula"sv, "automaton"sv,
                                         "constraint"sv, "dependency"sv, "check"sv};
inline constexpr std::array constraints{"disjoint"sv, "key"sv, "fd"sv, "order"sv, "flow"sv};
/// In the order of CheckKind.
inline constexpr std::array checks{"sat"sv,      "valid"sv,      "nonempty"sv, "contained"sv,
                                   "relevant"sv, "answerable"sv, "possible"sv};
inline constexpr std::array clauses{"on"sv, "initial"sv,  "accepting"sv, "when"sv,   "before"sv, "from"sv, "in"sv,
                                    "to"sv, "grounded"sv, "without"sv,   "expect"sv, "yes"sv,    "no"sv};
inline constexpr std::array temporal{"X"sv, "WX"sv, "F"sv, "G"sv, "U"sv, "R"sv, "W"sv, "EX"sv, "AX"sv};
inline constexpr std::array types{"string"sv, "int"sv, "bool"sv};

template <std::size_t Size>
bool has(const std::array<std::string_view, Size>& group, std::string_view word) {
    return std::find(group.begin(), group.end(), word) != group.end();
}

} // namespace keywords

} // namespace accltl
