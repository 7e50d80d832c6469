#pragma once

#include "import/sql/catalog.h"
#include "import/sql/script.h"

namespace accltl::importer::sql {

/// Reads a part of a statement, in which brackets are balanced.
class Cursor {
public:
    explicit Cursor(const Statement& statement) : Cursor(statement.data(), &statement.back()) {}

    bool atEnd() const { return at_ == end_; }
    /// Past the end, this is the token that ends the part.
    const Token& peek(std::size_t ahead = 0) const { return at_[std::min<std::size_t>(ahead, end_ - at_)]; }
    bool sees(std::string_view spellings) const { return !atEnd() && at_->is(spellings); }
    bool seesName() const;
    /// Takes the next token if it is one of these.
    bool accept(std::string_view spellings);
    /// Takes these words if they all come next, in this order.
    bool acceptPhrase(std::string_view phrase);
    void expect(std::string_view spelling);
    /// Passes a token, or a bracket with all that is in it.
    void skip();
    /// Passes on to the next of these outside brackets, and tells whether there is one.
    bool skipTo(std::string_view spellings);

    Name name();
    /// The parts between commas, of the rest or of the bracket that comes next.
    std::vector<Cursor> parts();
    std::vector<Cursor> bracketedParts();

    /// "Expected %1" at the next token.
    Refusal unexpected(const Message& expected) const;

private:
    Cursor(const Token* begin, const Token* end) : at_(begin), end_(end) {}

    const Token* at_;
    const Token* end_;
};

} // namespace accltl::importer::sql
