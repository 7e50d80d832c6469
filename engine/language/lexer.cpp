#include "language/lexer.h"

#include "language/unicode.h"

namespace accltl {
namespace {

struct Spelling {
    std::string_view text;
    TokenKind kind;
};

/// A sign comes before those that it begins with, and the commonest come first.
constexpr std::array<Spelling, 26> signSpellings{{
    {"(", TokenKind::openBracket},   {")", TokenKind::closeBracket}, {",", TokenKind::comma},
    {"&&", TokenKind::conjunction},  {"&", TokenKind::conjunction},  {"||", TokenKind::disjunction},
    {"|", TokenKind::disjunction},   {"!=", TokenKind::unequal},     {"!", TokenKind::negation},
    {":", TokenKind::colon},         {"->", TokenKind::implication}, {"=>", TokenKind::implication},
    {"=", TokenKind::equal},         {".", TokenKind::dot},          {"<->", TokenKind::equivalence},
    {"<=>", TokenKind::equivalence}, {"<>", TokenKind::unequal},     {"{", TokenKind::openBrace},
    {"}", TokenKind::closeBrace},    {"∧", TokenKind::conjunction},  {"∨", TokenKind::disjunction},
    {"¬", TokenKind::negation},      {"→", TokenKind::implication},  {"↔", TokenKind::equivalence},
    {"≠", TokenKind::unequal},       {"∃", TokenKind::exists},
}};

constexpr std::array<Spelling, 7> wordSpellings{{
    {"exists", TokenKind::exists},
    {"and", TokenKind::conjunction},
    {"or", TokenKind::disjunction},
    {"not", TokenKind::negation},
    {"true", TokenKind::truth},
    {"false", TokenKind::falsity},
    {"_", TokenKind::wildcard},
}};

bool isAsciiDigit(char32_t code) {
    return code >= '0' && code <= '9';
}

} // namespace

bool startsName(char32_t code) {
    if (code >= 0x80)
        return unicode::isLetter(code);
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || code == '_';
}

bool continuesName(char32_t code) {
    if (code >= 0x80)
        return unicode::isLetter(code) || unicode::isDigitOrMark(code) || code == U'’';
    return startsName(code) || isAsciiDigit(code) || code == '#' || code == '\'';
}

std::string canonicalName(std::string_view name) {
    return unicode::composed(unicode::replaced(name, U"’", '\''));
}

bool isCurlyQuote(char32_t code) {
    return code == U'“' || code == U'”' || code == U'„';
}

Token Lexer::next() {
    if (!insideComment_)
        skipBlanks();
    const std::size_t start = offset_;
    const Position begin = position_;
    const TokenKind kind = scan();
    return {kind, {text_.data() + start, offset_ - start}, {begin, position_}};
}

void Lexer::advance(std::size_t bytes) {
    for (const std::size_t end = offset_ + bytes; offset_ < end; ++offset_) {
        if (text_[offset_] == '\n')
            position_ = {position_.line + 1, 1};
        else if (unicode::startsCharacter(text_[offset_]))
            ++position_.column;
    }
}

void Lexer::skipBlanks() {
    constexpr char32_t dosEndOfFile = 0x1A;
    for (;;) {
        const auto [code, bytes, valid] = unicode::characterAt(text_, offset_);
        if (code != ' ' && code != ';' && code != dosEndOfFile &&
            ((code > ' ' && code < 0x80) || !unicode::isBlank(code)))
            return;
        advance(bytes);
    }
}

TokenKind Lexer::scan() {
    if (insideComment_)
        return scanBlockComment();
    if (offset_ == text_.size())
        return TokenKind::end;
    const char32_t first = unicode::characterAt(text_, offset_).code;
    if (startsName(first))
        return scanWord();
    if (first == '"' || isCurlyQuote(first))
        return scanString();
    const char32_t second = unicode::characterAt(text_, offset_ + 1).code;
    if (first == '/' && (second == '/' || second == '*')) {
        advance(2);
        return second == '/' ? scanLineComment() : scanBlockComment();
    }
    if (!isAsciiDigit(first) && !(first == '-' && isAsciiDigit(second)))
        return scanSign();
    do
        advance(1);
    while (isAsciiDigit(unicode::characterAt(text_, offset_).code));
    return TokenKind::integer;
}

TokenKind Lexer::scanLineComment() {
    for (;;) {
        const auto [code, bytes, valid] = unicode::characterAt(text_, offset_);
        if (bytes == 0 || code == '\n' || code == 0x85 || code == U'\u2028' || code == U'\u2029')
            return TokenKind::comment;
        advance(bytes);
    }
}

TokenKind Lexer::scanBlockComment() {
    insideComment_ = false;
    const std::size_t close = text_.find("*/", offset_);
    const bool closed = close != std::string_view::npos;
    advance((closed ? close + 2 : text_.size()) - offset_);
    return closed ? TokenKind::comment : TokenKind::unclosedComment;
}

TokenKind Lexer::scanString() {
    // Curly quotes are ordinary text between straight ones.
    const bool curly = text_[offset_] != '"';
    advance(unicode::characterAt(text_, offset_).bytes);
    for (bool escaped = false;;) {
        const auto [code, bytes, valid] = unicode::characterAt(text_, offset_);
        if (bytes == 0 || code == '\n')
            return TokenKind::unclosedString;
        advance(bytes);
        if (!escaped && (code == '"' || (curly && isCurlyQuote(code))))
            return TokenKind::string;
        escaped = !escaped && code == '\\';
    }
}

TokenKind Lexer::scanWord() {
    const std::size_t start = offset_;
    for (auto next = unicode::characterAt(text_, offset_); continuesName(next.code);
         next = unicode::characterAt(text_, offset_)) {
        offset_ += next.bytes;
        ++position_.column;
    }
    const std::string_view word(text_.data() + start, offset_ - start);
    for (const Spelling& spelling : wordSpellings)
        if (spelling.text.front() == word.front() && spelling.text == word)
            return spelling.kind;
    return TokenKind::name;
}

TokenKind Lexer::scanSign() {
    const std::string_view rest = text_.substr(offset_);
    for (const Spelling& spelling : signSpellings)
        if (spelling.text.front() == rest.front() && rest.starts_with(spelling.text)) {
            advance(spelling.text.size());
            return spelling.kind;
        }
    advance(unicode::characterAt(text_, offset_).bytes);
    return TokenKind::stray;
}

} // namespace accltl
