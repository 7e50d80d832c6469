#include "language/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <memory>

namespace accltl::unicode {
namespace {

constexpr std::size_t escapeSize = 6;

const utf8proc_uint8_t* bytesOf(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

bool hasCategory(char32_t code, utf8proc_category_t first, utf8proc_category_t last) {
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
    return category >= first && category <= last;
}

std::optional<char32_t> escapedUnit(std::string_view text) {
    unsigned unit = 0;
    if (text.size() < escapeSize || !text.starts_with("\\u") ||
        std::from_chars(text.data() + 2, text.data() + escapeSize, unit, 16).ptr != text.data() + escapeSize)
        return std::nullopt;
    return unit;
}

} // namespace

Character decodeFirst(std::string_view text) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t bytes = utf8proc_iterate(bytesOf(text), std::ssize(text), &code);
    if (bytes <= 0)
        return {U'\uFFFD', 1, false};
    return {static_cast<char32_t>(code), static_cast<std::size_t>(bytes)};
}

void append(std::string& text, char32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t count = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(count));
}

std::size_t length(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
}

std::string shortened(std::string_view text, std::size_t longest) {
    std::size_t offset = 0;
    std::size_t lastStart = 0;
    for (std::size_t count = 0; count < longest && offset < text.size(); ++count) {
        lastStart = offset;
        offset += characterAt(text, offset).bytes;
    }
    return offset == text.size() ? std::string(text) : std::string(text.substr(0, lastStart)) + "…";
}

std::string composed(std::string_view text) {
    // Sorting a run of accents takes quadratic time, and no word is this long.
    constexpr std::size_t longest = 1024;
    if (text.size() > longest || length(text) == text.size())
        return std::string(text);
    utf8proc_uint8_t* result = nullptr;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    const utf8proc_ssize_t size = utf8proc_map(bytesOf(text), std::ssize(text), &result, options);
    const std::unique_ptr<void, void (*)(void*)> owner(result, std::free);
    if (size < 0)
        return std::string(text);
    return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(size)};
}

std::string replaced(std::string_view text, std::u32string_view characters, char replacement) {
    std::string result;
    while (!text.empty()) {
        const Character character = characterAt(text, 0);
        if (characters.find(character.code) != std::u32string_view::npos)
            result += replacement;
        else
            result += text.substr(0, character.bytes);
        text.remove_prefix(character.bytes);
    }
    return result;
}

std::optional<Character> escapeAtStart(std::string_view text) {
    const std::optional<char32_t> unit = escapedUnit(text);
    if (!unit || isLowSurrogate(*unit))
        return std::nullopt;
    if (!isHighSurrogate(*unit))
        return Character{*unit, escapeSize};
    const std::optional<char32_t> low = escapedUnit(text.substr(escapeSize));
    if (!low || !isLowSurrogate(*low))
        return std::nullopt;
    return Character{fromSurrogates(*unit, *low), 2 * escapeSize};
}

std::string codeName(char32_t code) {
    std::array<char, 16> name{};
    std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(code));
    return name.data();
}

bool isLetter(char32_t code) {
    return hasCategory(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO);
}

bool isDigitOrMark(char32_t code) {
    return hasCategory(code, UTF8PROC_CATEGORY_MN, UTF8PROC_CATEGORY_NO);
}

bool isBlank(char32_t code) {
    if (code < 0x80)
        return code == ' ' || (code >= '\t' && code <= '\r');
    return code == 0x85 || hasCategory(code, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP) ||
           hasCategory(code, UTF8PROC_CATEGORY_CF, UTF8PROC_CATEGORY_CF);
}

int width(char32_t code) {
    return utf8proc_charwidth(static_cast<utf8proc_int32_t>(code));
}

} // namespace accltl::unicode
