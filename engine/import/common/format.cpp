#include "import/common/format.h"

#include "import/common/words.h"

#include <algorithm>

namespace accltl::importer {
namespace {

std::string_view withoutLeadingSpace(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\u00A0";
    while (text.starts_with(noBreakSpace) || text.starts_with(' ') || text.starts_with('\t') || text.starts_with('\n'))
        text.remove_prefix(text.starts_with(noBreakSpace) ? noBreakSpace.size() : 1);
    return text;
}

std::string_view after(std::string_view text, std::string_view mark) {
    const std::size_t at = text.find(mark);
    return at == std::string_view::npos ? std::string_view() : text.substr(at + mark.size());
}

/// Passes over the comments that several of the formats share.
std::string_view withoutLeadingComments(std::string_view text) {
    text = withoutLeadingSpace(text);
    while (text.starts_with("/*") || text.starts_with("//") || text.starts_with('#'))
        text = withoutLeadingSpace(after(text, text.starts_with("/*") ? "*/" : "\n"));
    return text;
}

std::string_view firstWord(std::string_view text) {
    return text.substr(0, std::ranges::find_if_not(text, isAsciiLetter) - text.begin());
}

bool isYamlKey(std::string_view line, std::string_view keys) {
    if (line.starts_with('"') || line.starts_with('\''))
        line.remove_prefix(1);
    const std::string_view key = firstWord(line);
    const std::size_t next = line.find_first_not_of("\"' ", key.size());
    return isAmong(key, keys) && next != std::string_view::npos && line[next] == ':';
}

/// As a word of its own, and not as the start of a YAML key such as `type:` or `access_key:`.
bool startsWithWord(std::string_view text, std::string_view words) {
    const std::string_view word = firstWord(text), rest = text.substr(word.size());
    return isAmong(word, words) && withoutLeadingSpace(rest).size() < rest.size() && !isYamlKey(text, word);
}

template <class Test>
bool anyLine(std::string_view text, Test test) {
    for (; !text.empty(); text = withoutLeadingSpace(after(text, "\n")))
        if (test(text))
            return true;
    return false;
}

bool createsTable(std::string_view line) {
    const std::string_view word = firstWord(line);
    return isAmong(word, "create") && isAmong(firstWord(withoutLeadingSpace(line.substr(word.size()))), "table");
}

} // namespace

std::optional<SourceFormat> recognise(std::string_view text) {
    constexpr std::string_view declarations =
        "type enum relation access exact idempotent known query formula automaton constraint dependency check";
    const bool hasOurComment = withoutLeadingSpace(text).starts_with("//");
    text = withoutLeadingComments(text);
    if (text.starts_with('<'))
        return SourceFormat::pdq;
    if (text.starts_with('{'))
        return SourceFormat::openApi;
    if (hasOurComment || startsWithWord(text, declarations))
        return SourceFormat::accltl;
    if (startsWithWord(text, "create alter drop set begin start pragma use delimiter insert"))
        return SourceFormat::sql;
    if (anyLine(text, [](std::string_view line) { return isYamlKey(line, "openapi swagger paths"); }))
        return SourceFormat::openApi;
    if ((text.starts_with("--") && !text.starts_with("---\n")) || anyLine(text, createsTable))
        return SourceFormat::sql;
    return std::nullopt;
}

} // namespace accltl::importer
