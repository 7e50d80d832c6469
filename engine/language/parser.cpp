// Recovery from syntax errors. Keywords are not reserved and line breaks mean nothing, so an unfinished declaration
// swallows the keyword of the next one, and fails somewhere inside that. So after a failure we look for the place where
// the next declaration most likely starts, and parse the broken one again as if the file ended there. The second
// attempt gives the error that the author would recognise. A correct file never depends on this guess.
#include "language/parser.h"

#include "language/declaration_parser.h"
#include "language/excerpt.h"
#include "language/expression_parser.h"
#include "language/spelling.h"

namespace accltl::language {
namespace {

bool atKeyword(const Tokens& tokens) {
    return tokens.at(TokenKind::name) && keywords::has(keywords::declarations, tokens.current().text);
}

bool atLikelyDeclaration(Tokens tokens) {
    if (!atKeyword(tokens) || tokens.following().kind != TokenKind::name)
        return false;
    if (tokens.startsLine())
        return true;
    tokens.take();
    const TokenKind third = tokens.following().kind;
    return third == TokenKind::colon || third == TokenKind::equal || third == TokenKind::openBracket ||
           third == TokenKind::openBrace;
}

/// Whether a declaration has been read to its end, rather than to a mistake in its middle.
bool atBoundary(const Tokens& tokens) {
    return atKeyword(tokens) || tokens.at(TokenKind::end) || tokens.at(TokenKind::unclosedComment);
}

class FileParser {
public:
    FileParser(std::string_view text, Syntax& syntax, Diagnostics& diagnostics)
        : tokens_(text, syntax.respellings), next_(tokens_), syntax_(syntax), diagnostics_(diagnostics) {}

    void parse() {
        while (!tokens_.at(TokenKind::end) && !diagnostics_.full()) {
            if (atKeyword(tokens_))
                declaration(tokens_.current().text);
            else
                notADeclaration();
        }
    }

private:
    std::optional<SyntaxError> attempt(Tokens& tokens, std::string_view keyword) {
        parsed_.clear();
        tokens.take();
        try {
            parseDeclaration(tokens, keyword, parsed_);
            return std::nullopt;
        } catch (SyntaxError& error) {
            return std::move(error);
        }
    }

    void declaration(std::string_view keyword) {
        const Tokens start = tokens_;
        if (attempt(tokens_, keyword) || !atBoundary(tokens_))
            recover(start, keyword);
        for (Declaration& declaration : parsed_) {
            declaration.place = {start.current().place.begin, tokens_.endOfPrevious()};
            syntax_.declarations.push_back(std::move(declaration));
        }
    }

    void recover(const Tokens& start, std::string_view keyword) {
        const Tokens next = nextDeclaration(start);
        Tokens alone = start;
        alone.stopAt(next);
        std::optional<SyntaxError> error = attempt(alone, keyword);
        if (!error && (atBoundary(alone) || (alone.startsLine() && alone.at(TokenKind::name) && !atClause(alone)))) {
            // It is whole, and what follows is a fault of its own.
            for (tokens_ = start; tokens_.current().text.data() != alone.current().text.data();)
                tokens_.take();
            return;
        }
        if (!error)
            error = alone.unexpected(continuation(alone, keyword));
        report(*error);
        for (Declaration& declaration : parsed_)
            declaration.body = {};
        tokens_ = start;
        skipTo(next, keyword == "type" || parsed_.empty());
    }

    static Speller clauseSpeller(const Tokens& tokens) {
        return {tokens.at(TokenKind::name) ? tokens.current().text : "", std::array{"grounded", "without", "expect"}};
    }

    static bool atClause(const Tokens& tokens) { return clauseSpeller(tokens).best().has_value(); }

    static Message continuation(const Tokens& tokens, std::string_view keyword) {
        if (tokens.at(TokenKind::closeBracket))
            return Message::tr("There is no open bracket for it to close.");
        if (keyword == "check")
            return clauseSpeller(tokens).explain(Message::tr(
                "An operator is missing, or the check ends here; only grounded, without and expect may follow it."));
        if (keyword == "type" || keyword == "known")
            return Message::tr("Go on with “,” or start another declaration.");
        if (keyword == "query" || keyword == "formula" || keyword == "constraint" || keyword == "dependency")
            return Message::tr("An operator such as “&” is missing before it, or the declaration should end here.");
        return Message::tr("The declaration should end here.");
    }

    void notADeclaration() {
        const Token word = tokens_.current();
        const Message advice = Message::tr("A declaration starts with type, enum, relation, access, known, query, "
                                           "formula, automaton, constraint, dependency or check.");
        if (word.kind != TokenKind::name) {
            report(tokens_.unexpected(advice));
        } else {
            const Speller speller(word.text, keywords::declarations);
            diagnostics_.error(word.place,
                               speller.explain(Message::tr("“%1” starts no declaration.", excerpt(word.text)), advice));
            if (speller.best() && tokens_.following().kind == TokenKind::name)
                return declaration(*speller.best());
        }
        skipTo(nextDeclaration(tokens_), true);
    }

    Tokens nextDeclaration(Tokens tokens) {
        // Many misspelt keywords in a row must not each search the rest of the file.
        if (next_.current().text.data() > tokens.current().text.data())
            return next_;
        if (tokens.following().text == "access" && (tokens.at("exact") || tokens.at("idempotent")))
            tokens.take();
        do
            tokens.take();
        while (!tokens.at(TokenKind::end) && !atLikelyDeclaration(tokens));
        return next_ = tokens;
    }

    void skipTo(const Tokens& next, bool mayDeclare) {
        while (tokens_.current().text.data() != next.current().text.data()) {
            if (tokens_.at(TokenKind::unclosedComment))
                skipUnclosedComment();
            else if (mayDeclare && tokens_.at(TokenKind::name) && tokens_.current().text.size() <= longestName)
                syntax_.skippedNames.insert(tokens_.name().text);
            else
                tokens_.take();
        }
    }

    void skipUnclosedComment() {
        report(tokens_.unexpected({}));
        Lexer inside(tokens_.take().text.substr(2));
        for (Token token = inside.next(); token.kind != TokenKind::end; token = inside.next())
            if (token.kind == TokenKind::name)
                syntax_.skippedNames.insert(token.text);
    }

    void report(const SyntaxError& error) { diagnostics_.error(error.place, error.message); }

    Tokens tokens_;
    Tokens next_;
    Syntax& syntax_;
    Diagnostics& diagnostics_;
    std::vector<Declaration> parsed_;
};

} // namespace

Syntax parseFile(std::string_view text, Diagnostics& diagnostics) {
    Syntax syntax;
    FileParser(text, syntax, diagnostics).parse();
    return syntax;
}

std::optional<Expression> parseFormula(std::string_view text, Respellings& respellings, Diagnostics& diagnostics) {
    try {
        Tokens tokens(text, respellings);
        Expression formula = parseExpression(tokens, Dialect::formula);
        if (!tokens.at(TokenKind::end))
            throw tokens.unexpected(Message::tr("An operator such as “&” is missing before it."));
        return formula;
    } catch (const SyntaxError& error) {
        diagnostics.error(error.place, error.message);
        return std::nullopt;
    }
}

} // namespace accltl::language
