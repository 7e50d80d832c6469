#include "report/diagnostic_text.h"

#include "language/unicode.h"

namespace accltl {
namespace {

/// Walks a text. Diagnostics come in order of place, so showing them all takes one pass.
class TextCursor {
public:
    explicit TextCursor(std::string_view text) : text_(text) {}

    /// Stops short at the end of the wanted line, or of the text.
    void seek(Position wanted) {
        if (wanted < position_)
            *this = TextCursor(text_);
        while (position_ < wanted && offset_ < text_.size() && !(atLineEnd() && position_.line == wanted.line))
            advance();
    }
    unicode::Character advance() {
        const unicode::Character character = unicode::characterAt(text_, offset_);
        offset_ += character.bytes;
        position_ =
            character.code == '\n' ? Position{position_.line + 1, 1} : Position{position_.line, position_.column + 1};
        return character;
    }
    bool atLineEnd() const { return offset_ == text_.size() || text_[offset_] == '\n'; }
    Position position() const { return position_; }

private:
    std::string_view text_;
    std::size_t offset_ = 0;
    Position position_{1, 1};
};

/// The line around the place, cut if it is long, and below it the marks.
std::string markedLine(TextCursor& start, Span place) {
    constexpr std::uint32_t mostBefore = 80;
    constexpr std::uint32_t mostShown = 140;
    const std::uint32_t first = place.begin.column > mostBefore ? place.begin.column - mostBefore / 2 : 1;
    start.seek({place.begin.line, first});
    if (start.position().line != place.begin.line)
        return {};
    std::string line = first > 1 ? "…" : "";
    std::string marks = first > 1 ? " " : "";
    bool pointed = false;
    TextCursor cursor = start;
    while (!cursor.atLineEnd() && cursor.position().column < first + mostShown) {
        const Position at = cursor.position();
        char32_t code = cursor.advance().code;
        // A terminal would obey a control character, and a tab has no fixed width.
        if (unicode::isControl(code) || unicode::isBlank(code))
            code = ' ';
        unicode::append(line, code);
        for (int cell = 0; cell < unicode::width(code) && at < std::max(place.begin, place.end); ++cell)
            marks += at < place.begin ? ' ' : std::exchange(pointed, true) ? '~' : '^';
    }
    return "  " + line + (cursor.atLineEnd() ? "" : "…") + "\n  " + marks + (pointed ? "\n" : "^\n");
}

} // namespace

std::string diagnosticsText(std::string_view fileName, std::string_view text, std::span<const Diagnostic> diagnostics) {
    std::string result;
    TextCursor cursor(text);
    for (const Diagnostic& diagnostic : diagnostics) {
        const Position place = diagnostic.place.begin;
        result += fileName;
        if (place.line > 0)
            result += ":" + std::to_string(place.line) + ":" + std::to_string(place.column);
        result += diagnostic.severity == Severity::error ? ": error: " : ": warning: ";
        result += diagnostic.message.text() + "\n";
        if (place.line > 0 && !text.empty())
            result += markedLine(cursor, diagnostic.place);
    }
    return result;
}

} // namespace accltl
