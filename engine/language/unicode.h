#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace accltl::unicode {

/// A byte that is not part of a UTF-8 sequence reads as one invalid U+FFFD.
struct Character {
    char32_t code = 0;
    std::size_t bytes = 1;
    bool valid = true;
};

Character decodeFirst(std::string_view text);

/// The character at a byte offset, or NUL at the end.
inline Character characterAt(std::string_view text, std::size_t offset) {
    if (offset >= text.size())
        return {0, 0};
    const auto byte = static_cast<unsigned char>(text[offset]);
    return byte < 0x80 ? Character{byte} : decodeFirst(text.substr(offset));
}

inline bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80;
}

void append(std::string& text, char32_t code);
std::size_t length(std::string_view text);
/// At most so many characters, of which the last is "…" if any were cut.
std::string shortened(std::string_view text, std::size_t longest);
/// Normalisation form C, in which a letter and its accent are one character.
std::string composed(std::string_view text);
/// With each of these characters replaced by one.
std::string replaced(std::string_view text, std::u32string_view characters, char replacement);
/// What the text starts with, if that is an escape as in JSON: `\u00E9`, or two that make a surrogate pair.
std::optional<Character> escapeAtStart(std::string_view text);

/// "U+00A0"
std::string codeName(char32_t code);

bool isLetter(char32_t code);
bool isDigitOrMark(char32_t code);
/// Spaces of every width, line ends, and characters that only steer layout.
bool isBlank(char32_t code);
/// How many cells of a terminal the character takes.
int width(char32_t code);

inline bool isControl(char32_t code) {
    return code < ' ' || (code >= 0x7F && code < 0xA0);
}
inline bool isHighSurrogate(char32_t unit) {
    return unit >= 0xD800 && unit < 0xDC00;
}
inline bool isLowSurrogate(char32_t unit) {
    return unit >= 0xDC00 && unit < 0xE000;
}
inline char32_t fromSurrogates(char32_t high, char32_t low) {
    return 0x10000 + ((high - 0xD800) << 10U) + (low - 0xDC00);
}

} // namespace accltl::unicode
