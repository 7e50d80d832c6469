#pragma once

#include "import/common/context.h"
#include "language/unicode.h"

#include <string>
#include <string_view>

namespace accltl::importer::sql {

enum class TokenKind : std::uint8_t { word, quotedName, string, number, sign, delimiter, end };

struct Token {
    TokenKind kind = TokenKind::end;
    /// As written, with any quotes.
    std::string_view text;
    Place place;

    /// Whether it is one of these keywords or signs, which have a space between each two.
    bool is(std::string_view spellings) const;
    /// Without its quotes, and with its accents composed.
    std::string value() const;
};

/// Splits the SQL of PostgreSQL, MySQL and SQLite into tokens. Where they disagree, it goes by the marks of the file.
class Lexer {
public:
    Lexer(const Source& source, Context& context);

    Token next();
    /// The rest of the current line, as the commands of the database clients take it.
    std::string_view takeLine();
    /// Passes the rows that follow PostgreSQL's `COPY … FROM stdin;`.
    void skipRows(Place copy);

    /// What MySQL's `DELIMITER` has set, besides `;`.
    void setDelimiter(std::string_view delimiter) { delimiter_ = delimiter == ";" ? "" : delimiter; }
    bool hasOwnDelimiter() const { return !delimiter_.empty(); }
    void setBackslashEscapes(bool escapes) { backslashEscapes_ = escapes; }

private:
    bool sees(std::string_view text) const { return text_.substr(at_).starts_with(text); }
    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
    unicode::Character character() const { return unicode::characterAt(text_, at_); }
    bool seesWordCharacter() const;
    void skipSpace();
    void skipBlockComment();
    TokenKind scan();
    void scanQuoted(char quote, bool backslashEscapes);
    bool scanDollarQuoted();
    bool scanBracketed();

    const Source& source_;
    Context& context_;
    std::string_view text_;
    std::size_t at_ = 0;
    bool mySql_;
    bool backslashEscapes_;
    bool commentsNest_;
    std::string_view delimiter_;
    /// The start of the `/*!` comment that we are in, whose content MySQL runs.
    std::optional<Place> versionComment_;
};

} // namespace accltl::importer::sql
