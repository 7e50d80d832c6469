#include "answer/clingo.h"

#include "support/joined.h"

#include <algorithm>
#include <limits>
#include <set>

namespace accltl::clingo {
namespace {

std::string stringTerm(const std::string& text) {
    std::vector<std::string> parts{"\""};
    for (const char character : text) {
        if (character == '\n')
            parts.back() += "\\n";
        else if (character == '"' || character == '\\')
            parts.back() += {'\\', character};
        else if (static_cast<unsigned char>(character) >= ' ')
            parts.back() += character;
        else {
            parts.back() += '"';
            parts.insert(parts.end(), {std::to_string(character), "\""});
        }
    }
    parts.back() += '"';
    return parts.size() == 1 ? parts.front() : atom("text", parts);
}

bool isLetter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

} // namespace

std::string term(const Literal& literal) {
    if (const bool* truth = std::get_if<bool>(&literal))
        return *truth ? "true" : "false";
    if (const std::string* text = std::get_if<std::string>(&literal))
        return stringTerm(*text);
    constexpr std::int64_t largest = std::numeric_limits<std::int32_t>::max();
    const std::int64_t number = std::get<std::int64_t>(literal);
    const std::string digits = std::to_string(number);
    return number >= -largest && number <= largest ? digits : atom("int", {stringTerm(digits)});
}

std::vector<std::string> variables(const std::vector<std::string>& names) {
    std::vector<std::string> spelt;
    std::set<std::string> taken;
    for (std::string name : names) {
        std::erase_if(name, [](char c) { return !isLetter(c) && c != '_' && (c < '0' || c > '9'); });
        if (name.empty() || !isLetter(name.front()))
            name.insert(0, "V");
        if (name.front() >= 'a')
            name.front() = static_cast<char>(name.front() - 'a' + 'A');
        while (!taken.insert(name).second)
            name += "_" + std::to_string(spelt.size() + 1);
        spelt.push_back(std::move(name));
    }
    return spelt;
}

std::string atom(const std::string& predicate, const std::vector<std::string>& arguments) {
    return arguments.empty() ? predicate : predicate + "(" + joined(arguments, ",") + ")";
}

std::string rule(const std::string& head, const std::vector<std::string>& body) {
    return head + (body.empty() ? "" : " :- ") + joined(body, ", ") + ".\n";
}

} // namespace accltl::clingo
