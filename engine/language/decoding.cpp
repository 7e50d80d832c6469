#include "language/decoding.h"

#include "language/excerpt.h"
#include "language/lexer.h"
#include "language/unicode.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace accltl {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

/// The bytes 0x80 to 0x9F of Windows-1252. Every other byte is its own code point.
constexpr std::u16string_view windowsExtras = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(windowsExtras.size() == 32);

struct Undecodable {
    /// The text before the fault, which gives its place.
    std::string before;
    Message message;
};

DecodedText refusal(Message message, Position place = {1, 1}) {
    return {.error = Diagnostic{Severity::error, {place, place}, std::move(message)}};
}

LineEnd unifyLineEnds(std::string& text) {
    const std::size_t firstReturn = text.find('\r');
    if (firstReturn == std::string::npos)
        return LineEnd::lf;
    const LineEnd first = text.find('\n') < firstReturn   ? LineEnd::lf
                          : text[firstReturn + 1] == '\n' ? LineEnd::crlf
                                                          : LineEnd::cr;
    std::size_t kept = firstReturn;
    for (std::size_t i = firstReturn; i < text.size(); ++i)
        if (text[i] != '\r' || text[i + 1] != '\n')
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
    text.resize(kept);
    return first;
}

/// Text in any script has ASCII signs and spaces, whose zero bytes are all on one side in UTF-16.
std::optional<Encoding> unmarkedUtf16(std::string_view bytes) {
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = sample.find('\0'); i != std::string_view::npos; i = sample.find('\0', i + 1))
        ++zeros[i % 2];
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more <= 4 * fewer || more * 16 < sample.size())
        return std::nullopt;
    return zeros[1] > zeros[0] ? Encoding::utf16LittleEndian : Encoding::utf16BigEndian;
}

std::string fromUtf16(std::string_view bytes, Encoding encoding) {
    const std::size_t high = encoding == Encoding::utf16LittleEndian ? 1 : 0;
    const auto unitAt = [&](std::size_t i) -> char32_t {
        const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(bytes[at]); };
        return i + 1 < bytes.size() ? byte(i + high) * 256U + byte(i + 1 - high) : 0;
    };
    std::string text;
    for (std::size_t i = 0; i < bytes.size(); i += 2) {
        char32_t code = unitAt(i);
        if (unicode::isHighSurrogate(code) && unicode::isLowSurrogate(unitAt(i + 2))) {
            i += 2;
            code = unicode::fromSurrogates(code, unitAt(i));
        }
        if (i + 1 == bytes.size() || unicode::isHighSurrogate(code) || unicode::isLowSurrogate(code))
            throw Undecodable{text, Message::tr("The file is UTF-16, but it is damaged or cut short here.")};
        unicode::append(text, code);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        unicode::append(text, code >= 0x80 && code < 0xA0 ? windowsExtras[code - 0x80U] : code);
    }
    return text;
}

/// Throws if the bytes are UTF-8 in the main, since to read those as Windows-1252 would garble them in silence.
bool isUtf8(std::string_view bytes, bool marked) {
    std::size_t firstFault = bytes.size();
    std::size_t faults = 0;
    std::size_t evidence = 0;
    for (std::size_t offset = 0; offset < bytes.size();) {
        const unicode::Character character = unicode::characterAt(bytes, offset);
        if (!character.valid && faults++ == 0)
            firstFault = offset;
        // In Windows-1252, ß before a closing quote looks like UTF-8 by chance. Nothing does so for ü or “.
        if (character.bytes > 1)
            evidence += character.code < 0x100 || character.bytes > 2 ? 2 : 1;
        offset += character.bytes;
    }
    if (faults > 0 && (marked || evidence > faults))
        throw Undecodable{std::string(bytes.substr(0, firstFault)),
                          Message::tr("The file is UTF-8, but the character here is damaged or in another encoding. "
                                      "Type it again and save the file as UTF-8.")};
    return faults == 0;
}

DecodedText toUtf8(std::string bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        throw Undecodable{{}, Message::tr("The file is UTF-32, which cannot be read. Save it as UTF-8.")};
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        const Encoding encoding = bytes.front() == '\xFF' ? Encoding::utf16LittleEndian : Encoding::utf16BigEndian;
        return {fromUtf16(std::string_view(bytes).substr(2), encoding), {encoding, true}};
    }
    if (const std::optional<Encoding> encoding = unmarkedUtf16(bytes))
        return {fromUtf16(bytes, *encoding), {*encoding}};
    const bool marked = bytes.starts_with(utf8Mark);
    if (marked)
        bytes.erase(0, utf8Mark.size());
    // What has a NUL is about to be refused as not being text, which says more than a fault in its encoding.
    if (bytes.find('\0') != std::string::npos || isUtf8(bytes, marked))
        return {std::move(bytes), {Encoding::utf8, marked}};
    return {fromWindows1252(bytes), {Encoding::windows1252}};
}

void requireText(std::string_view text) {
    const auto isControl = [](char byte) {
        return static_cast<unsigned char>(byte) < ' ' && (byte < '\t' || byte > '\r');
    };
    const std::string_view sample = text.substr(0, 4096);
    const auto controls = static_cast<std::size_t>(std::ranges::count_if(sample, isControl));
    if (text.find('\0') == std::string_view::npos && (controls < 8 || controls * 16 < sample.size()))
        return;
    const std::size_t first =
        controls > 0 ? static_cast<std::size_t>(std::ranges::find_if(text, isControl) - text.begin()) : text.find('\0');
    throw Undecodable{std::string(text.substr(0, first)),
                      Message::tr("This is not a text file: it has the control character %1. If it is compressed or "
                                  "comes from a word processor, save it as plain text.",
                                  unicode::codeName(static_cast<char32_t>(text[first])))};
}

/// Nothing in a file tells one code page from another, so the user is shown a word to judge the guess by.
Diagnostic warningOfCodePage(std::string_view text) {
    const auto isAscii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
    const auto inWord = [&](char byte) { return !isAscii(byte) || startsName(static_cast<char32_t>(byte)); };
    const auto first = std::ranges::find_if_not(text, isAscii);
    const auto begin = std::find_if_not(std::reverse_iterator(first), text.rend(), inWord).base();
    const auto end = std::find_if_not(first, text.end(), inWord);
    return {Severity::warning,
            {positionAfter({text.begin(), begin}), positionAfter({text.begin(), end})},
            Message::tr("The file is not UTF-8, so it is read as Western European (Windows-1252), which gives “%1” "
                        "here. If that is not what was written, convert the file to UTF-8.",
                        excerpt({begin, end}))};
}

FileBytes unreadable(const std::string& name, int error) {
    const Message message = error == ENOENT   ? Message::tr("There is no file “%1”.", name)
                            : error == EISDIR ? Message::tr("“%1” is a folder, not a file.", name)
                            : error == EACCES
                                ? Message::tr("You have no permission to read “%1”.", name)
                                : Message::tr("“%1” cannot be read: %2.", name, std::generic_category().message(error));
    return {.error = message};
}

FileBytes readStream(std::FILE* stream, const std::string& name, std::size_t expectedBytes, std::size_t mostBytes) {
    std::string bytes;
    for (std::size_t room = expectedBytes + 1; std::feof(stream) == 0 && bytes.size() <= mostBytes; room *= 2) {
        const std::size_t size = bytes.size();
        bytes.resize(std::min(room, mostBytes) + 1);
        bytes.resize(size + std::fread(&bytes[size], 1, bytes.size() - size, stream));
        if (std::ferror(stream) != 0)
            return unreadable(name, errno);
    }
    return {std::move(bytes)};
}

bool appendEncoded(std::string& bytes, char32_t code, Encoding encoding) {
    if (encoding == Encoding::utf8) {
        unicode::append(bytes, code);
    } else if (encoding == Encoding::windows1252) {
        const bool plain = code < 0x80 || (code >= 0xA0 && code < 0x100);
        const std::size_t extra = plain ? 0 : windowsExtras.find(static_cast<char16_t>(code));
        if (code > 0xFFFF || extra == std::u16string_view::npos)
            return false;
        bytes += static_cast<char>(plain ? code : 0x80 + extra);
    } else if (code > 0xFFFF) {
        appendEncoded(bytes, 0xD800 + ((code - 0x10000) >> 10U), encoding);
        appendEncoded(bytes, 0xDC00 + (code & 0x3FFU), encoding);
    } else {
        const bool little = encoding == Encoding::utf16LittleEndian;
        bytes += static_cast<char>(little ? code : code >> 8U);
        bytes += static_cast<char>(little ? code >> 8U : code);
    }
    return true;
}

} // namespace

Position positionAfter(std::string_view text) {
    const auto lines = static_cast<std::uint32_t>(std::ranges::count(text, '\n'));
    return {lines + 1, static_cast<std::uint32_t>(unicode::length(text.substr(text.rfind('\n') + 1))) + 1};
}

DecodedText decodeText(std::string bytes, std::size_t mostBytes) {
    if (bytes.size() > mostBytes)
        return refusal(Message::tr("The file is larger than the limit of %1 MB.", mostBytes / megabyte));
    try {
        DecodedText decoded = toUtf8(std::move(bytes));
        requireText(decoded.text);
        decoded.format.lineEnd = unifyLineEnds(decoded.text);
        if (decoded.format.encoding == Encoding::windows1252)
            decoded.warning = warningOfCodePage(decoded.text);
        return decoded;
    } catch (Undecodable& fault) {
        unifyLineEnds(fault.before);
        return refusal(fault.message, positionAfter(fault.before));
    }
}

FileBytes readBytes(const std::filesystem::path& path, std::size_t mostBytes) {
    if (path == "-")
        return readStream(stdin, path.string(), BUFSIZ, mostBytes);
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file)
        return unreadable(path.string(), errno);
    std::error_code noSize;
    const std::uintmax_t size = std::filesystem::file_size(path, noSize);
    return readStream(file.get(), path.string(), noSize ? BUFSIZ : size, mostBytes);
}

DecodedText readTextFile(const std::filesystem::path& path, std::size_t mostBytes) {
    FileBytes file = readBytes(path, mostBytes);
    return file.error ? refusal(std::move(*file.error), {}) : decodeText(std::move(file.bytes), mostBytes);
}

DecodedText readStandardInput(std::size_t mostBytes) {
    return readTextFile("-", mostBytes);
}

std::optional<std::string> encodeText(std::string_view text, TextFormat format) {
    std::string bytes;
    if (format.byteOrderMark)
        appendEncoded(bytes, U'\uFEFF', format.encoding);
    for (std::size_t offset = 0; offset < text.size();) {
        const unicode::Character character = unicode::characterAt(text, offset);
        offset += character.bytes;
        if (character.code == '\n' && format.lineEnd != LineEnd::lf)
            appendEncoded(bytes, '\r', format.encoding);
        if (character.code == '\n' && format.lineEnd == LineEnd::cr)
            continue;
        if (!appendEncoded(bytes, character.code, format.encoding))
            return std::nullopt;
    }
    return bytes;
}

} // namespace accltl
