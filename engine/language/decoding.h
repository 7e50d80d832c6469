#pragma once

#include "support/diagnostic.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace accltl {

enum class Encoding : std::uint8_t { utf8, utf16LittleEndian, utf16BigEndian, windows1252 };

enum class LineEnd : std::uint8_t { lf, crlf, cr };

/// How a text was saved, so that an editor can save it the same way.
struct TextFormat {
    Encoding encoding = Encoding::utf8;
    bool byteOrderMark = false;
    /// The first one, if the text mixes them.
    LineEnd lineEnd = LineEnd::lf;
    bool operator==(const TextFormat&) const = default;
};

struct DecodedText {
    /// Valid UTF-8, with `\n` at each line's end and no byte-order mark.
    std::string text;
    TextFormat format;
    /// Why there is no text: the input is unreadable, too large, or not text.
    std::optional<Diagnostic> error;
    /// That the encoding is a guess, at the first word that depends on it.
    std::optional<Diagnostic> warning;
};

struct FileBytes {
    std::string bytes;
    std::optional<Message> error;
};

inline constexpr std::size_t megabyte = std::size_t{1} << 20U;
inline constexpr std::size_t largestText = 16 * megabyte;

/// Reads UTF-8, UTF-16 and Windows-1252, with or without a byte-order mark and with any line ends.
DecodedText decodeText(std::string bytes, std::size_t mostBytes = largestText);

/// Reads no further than shows a file to be over the limit. The path `-` is standard input.
FileBytes readBytes(const std::filesystem::path& path, std::size_t mostBytes);

/// These two decode what readBytes gives.
DecodedText readTextFile(const std::filesystem::path& path, std::size_t mostBytes = largestText);
DecodedText readStandardInput(std::size_t mostBytes = largestText);

/// The inverse of decodeText, or nothing if the encoding lacks one of the text's characters.
std::optional<std::string> encodeText(std::string_view text, TextFormat format);

/// The place of the character that would follow a decoded text.
Position positionAfter(std::string_view text);

} // namespace accltl
