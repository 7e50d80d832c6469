#include "editor/line_tokens.h"

namespace accltl {
namespace {

int utf16Length(std::string_view text) {
    int units = 0;
    for (const unsigned char byte : text)
        units += static_cast<int>((byte & 0xC0U) != 0x80U) + static_cast<int>(byte >= 0xF0U);
    return units;
}

} // namespace

std::vector<LineToken> tokensOf(const QString& line, bool insideComment) {
    const std::string text = line.toStdString();
    Lexer lexer(text, insideComment);
    std::vector<LineToken> tokens;
    const char* counted = text.data();
    for (Token token = lexer.next(); token.kind != TokenKind::end; token = lexer.next()) {
        const int start = (tokens.empty() ? 0 : tokens.back().end()) + utf16Length({counted, token.text.data()});
        tokens.push_back({token.kind, start, utf16Length(token.text)});
        counted = token.text.data() + token.text.size();
    }
    return tokens;
}

} // namespace accltl
