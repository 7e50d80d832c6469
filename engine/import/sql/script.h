#pragma once

#include "import/sql/lexer.h"

#include <vector>

namespace accltl::importer::sql {

/// Tokens with balanced brackets, followed by the one that ended them.
using Statement = std::vector<Token>;

/// Splits a file into statements, as the database's own client would.
class Script {
public:
    Script(const Source& source, Context& context) : source_(source), context_(context), lexer_(source, context) {}

    /// Of a statement that only brings rows, just the first tokens are kept.
    std::optional<Statement> next();

private:
    bool runClientCommand(const Token& first);
    Statement readFrom(Token token);
    void checkLastStatement(const Statement& statement, const Token& last);
    void obey(const Statement& statement);
    void checkDumpIsComplete();

    const Source& source_;
    Context& context_;
    Lexer lexer_;
    std::optional<Place> openTransaction_;
    /// The start of the next declaration inside a CREATE SCHEMA, where no `;` stands between them.
    std::optional<Token> nextInSchema_;
};

} // namespace accltl::importer::sql
