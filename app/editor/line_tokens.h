#pragma once

#include "language/lexer.h"

#include <QString>

#include <vector>

namespace accltl {

/// A token, with its place counted as QString counts.
struct LineToken {
    TokenKind kind = TokenKind::end;
    int start = 0;
    int length = 0;

    int end() const { return start + length; }
    QStringView in(const QString& line) const { return QStringView(line).mid(start, length); }
};

std::vector<LineToken> tokensOf(const QString& line, bool insideComment);

/// Whether a word is in one of the lexer's lists of keywords.
template <class Words>
bool isOneOf(QStringView word, const Words& words) {
    return std::ranges::any_of(words, [word](std::string_view keyword) {
        return word == QLatin1String(keyword.data(), static_cast<qsizetype>(keyword.size()));
    });
}

} // namespace accltl
