#include "kit/paths.h"

#include "kit/specifications.h"

#include <sstream>

namespace accltl::test {
namespace {

std::vector<std::string> piecesOf(const std::string& text, char separator) {
    std::vector<std::string> pieces;
    std::istringstream stream(text);
    for (std::string piece; std::getline(stream >> std::ws, piece, separator);)
        pieces.push_back(piece);
    return pieces;
}

std::string wordsOf(const Row& row) {
    std::string text;
    for (const Value& value : row)
        text += (text.empty() ? "" : " ") + std::get<std::string>(value.literal);
    return text;
}

} // namespace

Path pathOf(const Schema& schema, std::string_view text) {
    Path path;
    for (const std::string& written : piecesOf(std::string(text), ';')) {
        const std::size_t open = written.find('(');
        const std::size_t close = written.find("):");
        Step& step = path.emplace_back(Step{methodNamed(schema, written.substr(0, open))});
        for (const std::string& word : piecesOf(written.substr(open + 1, close - open - 1), ' '))
            step.binding.push_back({schema.input(step.method, step.binding.size()).type, word});
        for (const std::string& words : piecesOf(written.substr(close + 2), ',')) {
            Row& row = step.response.emplace_back();
            for (const std::string& word : piecesOf(words, ' '))
                row.push_back({schema.relations[schema.methods[step.method].relation].columns[row.size()].type, word});
        }
    }
    return path;
}

std::string textOf(const Schema& schema, const Path& path) {
    std::string text;
    for (const Step& step : path) {
        text += (text.empty() ? "" : "; ") + schema.methods[step.method].name + "(" + wordsOf(step.binding) + "):";
        for (const Row& row : step.response)
            text += (&row == step.response.data() ? " " : ", ") + wordsOf(row);
    }
    return text;
}

} // namespace accltl::test
