#include "language/tokens.h"

#include "language/excerpt.h"
#include "language/unicode.h"

#include <charconv>

namespace accltl::language {
namespace {

/// The character of the escape at the start of the text, which it then drops.
std::optional<char32_t> takeEscape(std::string_view& text) {
    constexpr std::u32string_view letters = U"\"\\/bfnrt“”„";
    constexpr std::u32string_view meanings = U"\"\\/\b\f\n\r\t\"\"\"";
    const unicode::Character letter = unicode::characterAt(text, 1);
    if (const std::size_t known = letters.find(letter.code); known != std::u32string_view::npos) {
        text.remove_prefix(1 + letter.bytes);
        return meanings[known];
    }
    const std::optional<unicode::Character> escaped = unicode::escapeAtStart(text);
    if (!escaped)
        return std::nullopt;
    text.remove_prefix(escaped->bytes);
    return escaped->code;
}

std::string stringValue(const Token& token) {
    const std::size_t opening = unicode::characterAt(token.text, 0).bytes;
    const std::size_t closing = token.text.back() == '"' ? 1 : std::string_view("”").size();
    std::string_view rest = token.text.substr(opening, token.text.size() - opening - closing);
    std::string value;
    for (std::size_t slash = 0; (slash = rest.find('\\')) != std::string_view::npos;) {
        value += rest.substr(0, slash);
        rest.remove_prefix(slash);
        const std::optional<char32_t> code = takeEscape(rest);
        if (!code) {
            const std::size_t size = rest.starts_with("\\u") ? 6 : 1 + unicode::characterAt(rest, 1).bytes;
            throw SyntaxError{token.place, Message::tr("The escape “%1” in this string stands for no character. Write "
                                                       "“\\\\” for a backslash.",
                                                       rest.substr(0, size))};
        }
        unicode::append(value, *code);
    }
    return value += rest;
}

std::int64_t integerValue(const Token& token) {
    std::int64_t value = 0;
    if (std::from_chars(token.text.data(), token.text.data() + token.text.size(), value).ec != std::errc())
        throw SyntaxError{token.place, Message::tr("The integer %1 does not fit in 64 bits. Write it as a string, and "
                                                   "give its column a type of strings.",
                                                   excerpt(token.text))};
    return value;
}

Message strayCharacter(std::string_view text) {
    const char32_t code = unicode::characterAt(text, 0).code;
    if (std::u32string_view(U"'‘’‚`«»").find(code) != std::u32string_view::npos)
        return Message::tr("A string is written between double quotes, as in \"text\".");
    if (code == '#' || code == '%')
        return Message::tr("“%1” means nothing here. A comment starts with “//”.", text);
    if (code == '-')
        return Message::tr(
            "“-” means nothing here. Write “_” inside a name, “->” for an arrow and “//” for a comment.");
    if (code == '~')
        return Message::tr("“~” means nothing here. Negation is written “!” or “not”.");
    if (code == '<' || code == '>' || code == U'≤' || code == U'≥')
        return Message::tr("“%1” means nothing here. Values can only be compared by “=” and “!=”.", text);
    if (code == U'∀')
        return Message::tr("There is no “∀”. Say instead that no counterexample exists, with “!(exists x. …)”.");
    if (unicode::isControl(code))
        return Message::tr("The invisible character %1 means nothing here. Remove it.", unicode::codeName(code));
    return Message::tr("The character “%1” (%2) means nothing outside a string or a comment.", text,
                       unicode::codeName(code));
}

} // namespace

Tokens::Tokens(std::string_view text, Respellings& respellings) : lexer_(text), respellings_(&respellings) {
    current_ = scan();
    following_ = scan();
}

Token Tokens::scan() {
    Token token = lexer_.next();
    while (token.kind == TokenKind::comment)
        token = lexer_.next();
    if (stop_ != nullptr && token.text.data() >= stop_)
        token.kind = TokenKind::end;
    return token;
}

void Tokens::stopAt(const Tokens& bookmark) {
    stop_ = bookmark.current_.text.data();
    if (following_.text.data() >= stop_)
        following_.kind = TokenKind::end;
}

Token Tokens::take() {
    endOfPrevious_ = current_.place.end;
    return std::exchange(current_, std::exchange(following_, scan()));
}

void Tokens::need(TokenKind kind, std::string_view sign) {
    if (!accept(kind))
        throw unexpected(Message::tr("“%1” is expected here.", sign));
}

void Tokens::need(std::string_view word) {
    if (!accept(word))
        throw unexpected(Message::tr("“%1” is expected here.", word));
}

void Tokens::closeList(TokenKind kind, std::string_view sign) {
    if (!accept(kind))
        throw unexpected(Message::tr("Go on with “,” or close the list with “%1”.", sign));
}

Name Tokens::name() {
    if (at(TokenKind::wildcard) ||
        (!at(TokenKind::name) && !at(TokenKind::end) && keywords::has(keywords::reserved, current_.text)))
        throw SyntaxError{current_.place, Message::tr("“%1” is reserved, and cannot be a name.", current_.text)};
    if (!at(TokenKind::name))
        throw unexpected(Message::tr("A name is expected here."));
    const Token token = take();
    const std::size_t characters = token.place.end.column - token.place.begin.column;
    if (characters > longestName)
        throw SyntaxError{token.place,
                          Message::tr("This name is longer than the limit of %1 characters.", longestName)};
    if (token.text.size() == characters)
        return {token.text, token.place};
    return {respellings_->emplace_back(canonicalName(token.text)), token.place};
}

TermSyntax Tokens::term() {
    if (at(TokenKind::name))
        return {TermSyntax::Kind::variable, name()};
    const Token token = current_;
    TermSyntax term{TermSyntax::Kind::literal, {token.text, token.place}};
    if (at(TokenKind::wildcard))
        term.kind = TermSyntax::Kind::wildcard;
    else if (at(TokenKind::string))
        term.literal = stringValue(token);
    else if (at(TokenKind::integer))
        term.literal = integerValue(token);
    else if (at(TokenKind::truth) || at(TokenKind::falsity))
        term.literal = at(TokenKind::truth);
    else
        throw unexpected(Message::tr("A value, a variable or “_” is expected here."));
    take();
    if (token.kind == TokenKind::integer && at(TokenKind::dot) && following_.kind == TokenKind::integer)
        throw SyntaxError{{token.place.begin, following_.place.end},
                          Message::tr("A number has to be an integer. Write any other number as a string.")};
    return term;
}

TermSyntax Tokens::literal() {
    if (!at(TokenKind::string) && !at(TokenKind::integer) && !at(TokenKind::truth) && !at(TokenKind::falsity))
        throw unexpected(
            Message::tr("A value is expected here: a string in double quotes, an integer, true or false."));
    return term();
}

SyntaxError Tokens::unexpected(const Message& expectation) const {
    const Position begin = current_.place.begin;
    switch (current_.kind) {
    case TokenKind::end: {
        const Position place = std::max(endOfPrevious_, Position{1, 1});
        return {{place, place}, Message::tr("This ends too early. %1", expectation)};
    }
    case TokenKind::unclosedComment:
        return {{begin, {begin.line, begin.column + 2}},
                Message::tr("This comment is never closed. End it with “*/”.")};
    case TokenKind::unclosedString:
        return {current_.place, Message::tr("This string is not closed. End it with \" on the same line.")};
    case TokenKind::stray:
        return {current_.place, strayCharacter(current_.text)};
    default:
        return {current_.place, Message::tr("“%1” is out of place. %2", excerpt(current_.text), expectation)};
    }
}

} // namespace accltl::language
