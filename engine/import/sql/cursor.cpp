#include "import/sql/cursor.h"

#include "import/common/words.h"
#include "language/excerpt.h"

namespace accltl::importer::sql {

bool Cursor::seesName() const {
    // SQLite takes a string for a name.
    return !atEnd() &&
           (at_->kind == TokenKind::word || at_->kind == TokenKind::quotedName || at_->kind == TokenKind::string);
}

bool Cursor::accept(std::string_view spellings) {
    if (!sees(spellings))
        return false;
    ++at_;
    return true;
}

bool Cursor::acceptPhrase(std::string_view phrase) {
    Cursor ahead = *this;
    for (std::size_t begin = 0; begin < phrase.size();) {
        const std::size_t end = std::min(phrase.find(' ', begin), phrase.size());
        if (!ahead.accept(phrase.substr(begin, end - begin)))
            return false;
        begin = end + 1;
    }
    *this = ahead;
    return true;
}

void Cursor::expect(std::string_view spelling) {
    if (!accept(spelling))
        throw unexpected(Message::tr("“%1”", spelling));
}

void Cursor::skip() {
    for (std::ptrdiff_t depth = 0; !atEnd();) {
        depth += at_->is("(") ? 1 : at_->is(")") ? -1 : 0;
        ++at_;
        if (depth <= 0)
            return;
    }
}

bool Cursor::skipTo(std::string_view spellings) {
    while (!atEnd() && !sees(spellings))
        skip();
    return !atEnd();
}

Name Cursor::name() {
    Name name{.place = peek().place};
    do {
        if (!seesName())
            throw unexpected(Message::tr("a name"));
        name.schema = lowerCase(name.text);
        name.text = at_->value();
        name.quoted = at_->text.starts_with('"');
        ++at_;
    } while (accept("."));
    return name;
}

std::vector<Cursor> Cursor::parts() {
    std::vector<Cursor> parts;
    if (atEnd())
        return parts;
    do {
        const Token* begin = at_;
        // The commas of PostgreSQL's ARRAY['a', 'b'] separate nothing here.
        for (std::ptrdiff_t squares = 0; !atEnd() && (squares > 0 || !sees(",")); skip())
            squares += sees("[") ? 1 : sees("]") ? -1 : 0;
        parts.push_back({begin, at_});
    } while (accept(","));
    return parts;
}

std::vector<Cursor> Cursor::bracketedParts() {
    if (!sees("("))
        throw unexpected(Message::tr("“%1”", std::string_view("(")));
    const Token* open = at_;
    skip();
    return Cursor(open + 1, std::max(open + 1, at_ - 1)).parts();
}

Refusal Cursor::unexpected(const Message& expected) const {
    if (peek().text.empty())
        return {peek().place, Message::tr("Expected %1, but the file ends. Has it been cut short?", expected)};
    return {peek().place, Message::tr("Expected %1, but found “%2”.", expected, excerpt(peek().text))};
}

} // namespace accltl::importer::sql
