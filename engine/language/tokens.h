#pragma once

#include "language/lexer.h"
#include "language/syntax.h"

namespace accltl::language {

/// In characters. A name is copied wherever it is used.
inline constexpr std::size_t longestName = 1000;

struct SyntaxError {
    Span place;
    Message message;
};

/// A place among the tokens of a text, comments apart, and the smallest pieces of the grammar. A copy is a bookmark.
/// What needs a token and does not find it throws SyntaxError.
class Tokens {
public:
    Tokens(std::string_view text, Respellings& respellings);

    const Token& current() const { return current_; }
    const Token& following() const { return following_; }
    Position endOfPrevious() const { return endOfPrevious_; }
    bool startsLine() const { return current_.place.begin.line > endOfPrevious_.line; }
    bool at(TokenKind kind) const { return current_.kind == kind; }
    bool at(std::string_view word) const { return at(TokenKind::name) && current_.text == word; }

    Token take();
    template <class KindOrWord>
    bool accept(KindOrWord wanted) {
        const bool found = at(wanted);
        if (found)
            take();
        return found;
    }
    void need(TokenKind kind, std::string_view sign);
    void need(std::string_view word);

    Name name();
    /// A variable, `_` or a literal.
    TermSyntax term();
    TermSyntax literal();

    /// One or more items, with commas between them.
    template <class Reader>
    auto commas(Reader item) {
        std::vector<decltype(item())> items;
        do
            items.push_back(item());
        while (accept(TokenKind::comma));
        return items;
    }
    /// Any number of items, in round brackets.
    template <class Reader>
    auto bracketed(Reader item) {
        need(TokenKind::openBracket, "(");
        auto items = at(TokenKind::closeBracket) ? std::vector<decltype(item())>() : commas(item);
        closeList(TokenKind::closeBracket, ")");
        return items;
    }
    void closeList(TokenKind kind, std::string_view sign);

    /// From now on the text seems to end where the bookmark is.
    void stopAt(const Tokens& bookmark);

    /// An error that says what was expected and what was found instead.
    SyntaxError unexpected(const Message& expectation) const;

private:
    Token scan();

    Lexer lexer_;
    Respellings* respellings_;
    const char* stop_ = nullptr;
    Token current_;
    Token following_;
    Position endOfPrevious_;
};

} // namespace accltl::language
