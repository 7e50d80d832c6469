#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace accltl::importer {

/// A name in lower-case words, so that `petId`, `pet_id` and `Pet.ID` are the same.
using Words = std::vector<std::string>;

Words wordsOf(std::string_view name);
/// With the last word in the English singular, as far as its ending tells.
Words singular(Words words);
Words operator+(Words left, const Words& right);
bool endsWith(const Words& words, const Words& end);
/// `pet` and `id` give `pet id`, and so do `pet` and `pet id`.
Words qualified(const Words& owner, const Words& part);

std::string pascalCase(const Words& words);
std::string snakeCase(const Words& words);

/// These leave all but ASCII as it is, in every locale.
std::string lowerCase(std::string_view text);
bool equalsIgnoringCase(std::string_view left, std::string_view right);
bool isDigit(char character);
bool isAsciiLetter(char character);
/// Every byte of a character outside ASCII counts as a letter.
bool isLetter(char character);

/// Whether a word is in a list of words with a space between each two, in any case.
bool isAmong(std::string_view word, std::string_view list);
std::vector<std::string> split(std::string_view text, std::string_view separators);
std::optional<std::int64_t> integerOf(std::string_view text);
} // namespace accltl::importer
