#include "import/common/words.h"

#include "support/joined.h"

#include <algorithm>
#include <charconv>

namespace accltl::importer {
namespace {

bool isCapital(char character) {
    return character >= 'A' && character <= 'Z';
}

bool isSmall(char character) {
    return character >= 'a' && character <= 'z';
}

char small(char character) {
    return isCapital(character) ? static_cast<char>(character - 'A' + 'a') : character;
}

/// At the `I` of `petId` and the `L` of `CVEList`, but not inside `IDs`.
bool startsWord(std::string_view name, std::size_t at) {
    if (at == 0 || !isCapital(name[at]))
        return false;
    const std::string_view rest = name.substr(at + 1);
    return !isCapital(name[at - 1]) || (!rest.empty() && isSmall(rest.front()) && rest != "s");
}

} // namespace

Words wordsOf(std::string_view name) {
    Words words;
    bool inWord = false;
    for (std::size_t at = 0; at < name.size(); ++at) {
        const bool counts = isLetter(name[at]) || isDigit(name[at]);
        if (counts && (!inWord || startsWord(name, at)))
            words.emplace_back();
        if (counts)
            words.back() += small(name[at]);
        inWord = counts;
    }
    return words;
}

Words singular(Words words) {
    if (words.empty())
        return words;
    std::string& word = words.back();
    const auto ends = [&](std::string_view ending) { return word.size() > ending.size() && word.ends_with(ending); };
    if (ends("ss") || ends("us") || ends("sis") || isAmong(word, "series species news alias"))
        return words;
    if (word == "people")
        word = "person";
    else if (ends("ies") && !isAmong(word, "movies cookies"))
        word.replace(word.size() - 3, 3, "y");
    else if (ends("sses") || ends("xes") || ends("shes") || ends("tuses") || (ends("ches") && word != "caches"))
        word.resize(word.size() - 2);
    else if (ends("s"))
        word.pop_back();
    return words;
}

Words operator+(Words left, const Words& right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

bool endsWith(const Words& words, const Words& end) {
    return end.size() <= words.size() && std::equal(end.rbegin(), end.rend(), words.rbegin());
}

Words qualified(const Words& owner, const Words& part) {
    if (owner.empty() || joined(part, "").find(joined(owner, "")) != std::string::npos)
        return part;
    const bool overlaps = !part.empty() && part.front() == owner.back();
    return Words(owner.begin(), owner.end() - (overlaps ? 1 : 0)) + part;
}

std::string pascalCase(const Words& words) {
    std::string text;
    for (std::string word : words) {
        if (isSmall(word[0]))
            word[0] = static_cast<char>(word[0] - 'a' + 'A');
        text += word;
    }
    return text;
}

std::string snakeCase(const Words& words) {
    return joined(words, "_");
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(), small);
    return lower;
}

bool equalsIgnoringCase(std::string_view left, std::string_view right) {
    return std::ranges::equal(left, right, {}, small, small);
}

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

bool isAsciiLetter(char character) {
    return isSmall(character) || isCapital(character);
}

bool isLetter(char character) {
    return isAsciiLetter(character) || static_cast<unsigned char>(character) >= 0x80U;
}

bool isAmong(std::string_view word, std::string_view list) {
    for (std::size_t begin = 0; begin < list.size();) {
        const std::size_t end = std::min(list.find(' ', begin), list.size());
        if (equalsIgnoringCase(word, list.substr(begin, end - begin)))
            return true;
        begin = end + 1;
    }
    return false;
}

std::vector<std::string> split(std::string_view text, std::string_view separators) {
    std::vector<std::string> parts;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, begin), text.size());
        if (end > begin)
            parts.emplace_back(text.substr(begin, end - begin));
        begin = end + 1;
    }
    return parts;
}

std::optional<std::int64_t> integerOf(std::string_view text) {
    std::int64_t number = 0;
    const char* const end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, number);
    return result.ec == std::errc() && result.ptr == end ? std::optional(number) : std::nullopt;
}

} // namespace accltl::importer
