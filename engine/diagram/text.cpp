#include "diagram/text.h"

#include "language/unicode.h"
#include "support/joined.h"

namespace accltl {
namespace {

constexpr std::size_t lineLength = 64;
constexpr std::size_t longestLine = 5 * lineLength;

struct Glyph {
    std::string_view bytes;
    Diagram::Style style = Diagram::Style::plain;
    bool quoted = false;
};

/// XML admits neither control characters nor U+FFFE and U+FFFF, even as references.
std::string_view printable(std::string_view character) {
    if (character == "\n" || character == "\t")
        return " ";
    const bool control = static_cast<unsigned char>(character.front()) < 0x20 || character == "\x7f";
    return control || character == "\xEF\xBF\xBE" || character == "\xEF\xBF\xBF" ? "\uFFFD" : character;
}

std::vector<Glyph> glyphsOf(const std::vector<TypesetRun>& runs) {
    std::vector<Glyph> glyphs;
    bool quoted = false;
    bool escaped = false;
    for (const TypesetRun& run : runs)
        for (std::string_view rest = run.text; !rest.empty();) {
            if (glyphs.size() == longestLine) {
                glyphs.back().bytes = "…";
                return glyphs;
            }
            const std::string_view character = rest.substr(0, unicode::characterAt(rest, 0).bytes);
            rest.remove_prefix(character.size());
            quoted ^= character == "\"" && !escaped;
            escaped = character == "\\" && !escaped;
            glyphs.push_back({printable(character), run.style, quoted});
        }
    return glyphs;
}

/// How many glyphs go on the first line.
std::size_t firstBreak(std::span<const Glyph> glyphs) {
    if (glyphs.size() <= lineLength)
        return glyphs.size();
    for (const bool quoted : {false, true})
        for (std::size_t end = lineLength; end > lineLength / 8; --end)
            if (glyphs[end - 1].bytes == " " && glyphs[end - 1].quoted == quoted)
                return end;
    return lineLength;
}

std::vector<TypesetRun> runsOf(std::span<const Glyph> glyphs) {
    std::vector<TypesetRun> runs;
    for (const Glyph& glyph : glyphs) {
        if (runs.empty() || runs.back().style != glyph.style)
            runs.push_back({"", glyph.style});
        runs.back().text += glyph.bytes;
    }
    return runs;
}

} // namespace

std::vector<TypesetLine> typeset(const Diagram::Label& label, const Message::Translator& translate) {
    std::vector<TypesetLine> lines;
    for (std::size_t source = 0; source < label.size(); ++source) {
        std::vector<TypesetRun> translated;
        for (const Diagram::Run& run : label[source])
            translated.push_back({run.text.text(translate), run.style});
        const std::vector<Glyph> glyphs = glyphsOf(translated);
        for (std::span<const Glyph> rest = glyphs; !rest.empty();) {
            const std::size_t taken = firstBreak(rest);
            lines.push_back({runsOf(rest.first(taken)), source});
            rest = rest.subspan(taken);
        }
    }
    return lines;
}

Diagram::Line lineOf(Message text, Diagram::Style style) {
    return {{std::move(text), style}};
}

Diagram::Line lineOf(std::string text, Diagram::Style style) {
    return lineOf(Message::verbatim(std::move(text)), style);
}

std::string joinedUpTo(std::span<const std::string> items, std::string_view separator, std::size_t mostItems) {
    if (items.size() <= mostItems)
        return joined(items, separator);
    return joined(items.first(mostItems), separator).append(separator).append("…");
}

} // namespace accltl
