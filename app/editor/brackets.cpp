#include "editor/brackets.h"

#include <QTextCursor>

namespace accltl {
namespace {

constexpr int furthestPartner = 20000;

int depthChange(TokenKind kind) {
    if (kind == TokenKind::openBracket || kind == TokenKind::openBrace)
        return 1;
    return kind == TokenKind::closeBracket || kind == TokenKind::closeBrace ? -1 : 0;
}

bool isBrace(TokenKind kind) {
    return kind == TokenKind::openBrace || kind == TokenKind::closeBrace;
}

std::optional<BracketPair> pairOf(QTextBlock block, const LineToken& bracket, Highlighter& highlighter) {
    const int origin = block.position() + bracket.start;
    const int direction = depthChange(bracket.kind);
    int depth = 0;
    for (; block.isValid(); block = direction > 0 ? block.next() : block.previous()) {
        if (std::abs(block.position() - origin) > furthestPartner)
            return std::nullopt;
        std::vector<LineToken> tokens = highlighter.tokensOf(block);
        if (direction < 0)
            std::ranges::reverse(tokens);
        for (const LineToken& token : tokens) {
            const int offset = block.position() + token.start;
            if ((offset - origin) * direction < 0)
                continue;
            depth += depthChange(token.kind);
            if (depth == 0)
                return isBrace(token.kind) == isBrace(bracket.kind) ? BracketPair{origin, offset} : BracketPair{origin};
        }
    }
    return BracketPair{origin};
}

} // namespace

std::optional<BracketPair> bracketsAt(const QTextCursor& cursor, Highlighter& highlighter) {
    const int column = cursor.positionInBlock();
    for (const LineToken& token : highlighter.tokensOf(cursor.block()))
        if (depthChange(token.kind) != 0 && (token.end() == column || token.start == column))
            return pairOf(cursor.block(), token, highlighter);
    return std::nullopt;
}

} // namespace accltl
