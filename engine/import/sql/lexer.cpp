#include "import/sql/lexer.h"

#include "import/common/words.h"
#include "language/excerpt.h"
#include "language/lexer.h"

namespace accltl::importer::sql {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Joined files have byte-order marks inside, and copied text has spaces of every kind. A soft hyphen and the two
/// joiners are as invisible, but stand inside words.
bool separatesWords(char32_t code) {
    if (code < 0x80)
        return code <= ' ';
    return unicode::isBlank(code) && code != U'\u00AD' && code != U'\u200C' && code != U'\u200D';
}

bool looksLikeMySql(std::string_view text) {
    constexpr std::size_t sample = 1U << 20U;
    const std::string start = "\n" + lowerCase(text.substr(0, sample));
    const auto has = [&](std::string_view mark) { return start.find(mark) != nowhere; };
    if (has("-- postgresql database dump") || has("\npragma "))
        return false;
    return has("/*!") || has("engine=") || has("engine =") || has(" auto_increment") || has("\ndelimiter ") ||
           has("\nlock tables ");
}

} // namespace

bool Token::is(std::string_view spellings) const {
    return (kind == TokenKind::word || kind == TokenKind::sign) && isAmong(text, spellings);
}

std::string Token::value() const {
    if (kind != TokenKind::quotedName && kind != TokenKind::string)
        return unicode::composed(text);
    const char quote = text.back();
    std::string value;
    for (std::size_t at = text.find_first_of("'\"`[$") + 1; at + 1 < text.size(); ++at) {
        const bool escapes = text[at] == quote || (text[at] == '\\' && text[at + 1] == quote);
        if (escapes && at + 2 < text.size())
            ++at;
        value += text[at];
    }
    return unicode::composed(value);
}

Lexer::Lexer(const Source& source, Context& context)
    : source_(source), context_(context), text_(source.text), mySql_(looksLikeMySql(text_)), backslashEscapes_(mySql_),
      commentsNest_(!mySql_) {}

Token Lexer::next() {
    skipSpace();
    const std::size_t start = at_;
    const TokenKind kind = scan();
    context_.poll(1 + (at_ - start) / 256);
    return {kind, text_.substr(start, at_ - start), {&source_, start}};
}

std::string_view Lexer::takeLine() {
    const std::size_t start = at_;
    at_ = std::min(text_.find('\n', at_), text_.size());
    return text_.substr(start, at_ - start);
}

void Lexer::skipRows(Place copy) {
    const std::size_t end = text_.find("\n\\.", at_);
    if (end == nowhere)
        throw neverClosed(copy, "\\.");
    at_ = end + 3;
}

bool Lexer::seesWordCharacter() const {
    const char next = peek();
    return (isLetter(next) || isDigit(next) || next == '_' || next == '$') && !separatesWords(character().code) &&
           !(hasOwnDelimiter() && sees(delimiter_));
}

void Lexer::skipSpace() {
    while (at_ < text_.size()) {
        const bool startsLine = at_ == 0 || text_[at_ - 1] == '\n';
        if (const unicode::Character next = character(); separatesWords(next.code)) {
            at_ += next.bytes;
        } else if (sees("--") || (peek() == '#' && (mySql_ || startsLine))) {
            context_.poll();
            takeLine();
        } else if (sees("/*!") && !versionComment_) {
            versionComment_ = {&source_, at_};
            at_ = std::min(text_.find_first_not_of("0123456789", at_ + 3), text_.size());
        } else if (sees("*/") && versionComment_) {
            versionComment_.reset();
            at_ += 2;
        } else if (sees("/*")) {
            skipBlockComment();
        } else {
            return;
        }
    }
    if (versionComment_)
        throw neverClosed(*versionComment_, "*/");
}

/// Only PostgreSQL nests comments. One that would never end shows that this file does not.
void Lexer::skipBlockComment() {
    const std::size_t start = at_;
    std::size_t depth = 0;
    while (at_ < text_.size()) {
        context_.poll();
        const bool opens = sees("/*") && (commentsNest_ || depth == 0), closes = sees("*/");
        at_ += opens || closes ? 2 : 1;
        depth += opens ? 1 : 0;
        if (closes && --depth == 0)
            return;
    }
    if (!std::exchange(commentsNest_, false))
        throw neverClosed({&source_, start}, "*/");
    at_ = start;
}

TokenKind Lexer::scan() {
    if (at_ == text_.size())
        return TokenKind::end;
    if (hasOwnDelimiter() && sees(delimiter_)) {
        at_ += delimiter_.size();
        return TokenKind::delimiter;
    }
    const char first = peek();
    if (first == '\'' || (peek(1) == '\'' && isAmong({&first, 1}, "e n"))) {
        at_ += first == '\'' ? 0 : 1;
        scanQuoted('\'', backslashEscapes_ || first == 'e' || first == 'E');
        return TokenKind::string;
    }
    if (first == '"' || first == '`') {
        scanQuoted(first, mySql_ && first == '"');
        return TokenKind::quotedName;
    }
    if (first == '[' && scanBracketed())
        return TokenKind::quotedName;
    if (first == '$' && !mySql_ && scanDollarQuoted())
        return TokenKind::string;
    if (const char32_t code = character().code; isCurlyQuote(code) || code == U'‘' || code == U'’')
        throw Refusal({&source_, at_}, Message::tr("SQL needs a straight quote here, not a curly one."));
    if (!seesWordCharacter()) {
        ++at_;
        return TokenKind::sign;
    }
    bool onlyDigits = true;
    for (; seesWordCharacter(); ++at_)
        onlyDigits = onlyDigits && isDigit(peek());
    return onlyDigits ? TokenKind::number : TokenKind::word;
}

void Lexer::scanQuoted(char quote, bool backslashEscapes) {
    const Place start{&source_, at_};
    for (++at_; at_ < text_.size(); ++at_) {
        if ((peek() == '\\' && backslashEscapes) || (peek() == quote && peek(1) == quote)) {
            ++at_;
        } else if (peek() == quote) {
            ++at_;
            return;
        }
    }
    throw neverClosed(start, {&quote, 1});
}

bool Lexer::scanDollarQuoted() {
    std::size_t length = 1;
    while (isLetter(peek(length)) || peek(length) == '_' || (length > 1 && isDigit(peek(length))))
        ++length;
    if (peek(length) != '$')
        return false;
    const std::string_view tag = text_.substr(at_, length + 1);
    const std::size_t end = text_.find(tag, at_ + tag.size());
    if (end == nowhere)
        throw neverClosed({&source_, at_}, excerpt(tag));
    at_ = end + tag.size();
    return true;
}

/// Tells SQLite's `[Order Details]` from PostgreSQL's `text[]` and `ARRAY[lower('a')]`.
bool Lexer::scanBracketed() {
    const std::size_t end = text_.find_first_of("[]'\"\n", at_ + 1);
    if (end == nowhere || text_[end] != ']' || end == at_ + 1 || integerOf(text_.substr(at_ + 1, end - at_ - 1)))
        return false;
    at_ = end + 1;
    return true;
}

} // namespace accltl::importer::sql
