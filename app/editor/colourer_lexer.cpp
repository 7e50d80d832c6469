#ifndef ACCLTL_WITH_KSYNTAXHIGHLIGHTING

#include "editor/colourer.h"

#include "editor/line_tokens.h"
#include "theme/colours.h"

#include <optional>

namespace accltl {
namespace {

enum class Style : std::uint8_t { declaration, keyword, temporal, atom, literal, comment };

/// Few words are reserved, so a word is judged by its neighbours: `type:` and `R.key` are columns.
std::optional<Style> styleOfName(const QString& line, const LineToken& token) {
    const QStringView word = token.in(line);
    const QChar before = token.start > 0 ? line[token.start - 1] : QChar();
    const QChar after = token.end() < line.size() ? line[token.end()] : QChar();
    if (word.startsWith(u"IsBind_") || word.endsWith(u"_pre") || word.endsWith(u"_post"))
        return Style::atom;
    if (after == ':' || before == '.' || after == '.' || (after == '(' && word == u"R"))
        return std::nullopt;
    if (isOneOf(word, keywords::declarations))
        return Style::declaration;
    if (isOneOf(word, keywords::temporal))
        return Style::temporal;
    if (isOneOf(word, keywords::constraints) || isOneOf(word, keywords::checks) || isOneOf(word, keywords::clauses) ||
        isOneOf(word, keywords::types))
        return Style::keyword;
    return std::nullopt;
}

std::optional<Style> styleOf(const QString& line, const LineToken& token) {
    switch (token.kind) {
    case TokenKind::name:
        return styleOfName(line, token);
    case TokenKind::string:
    case TokenKind::unclosedString:
    case TokenKind::integer:
    case TokenKind::truth:
    case TokenKind::falsity:
        return Style::literal;
    case TokenKind::exists:
    case TokenKind::negation:
    case TokenKind::conjunction:
    case TokenKind::disjunction:
    case TokenKind::implication:
    case TokenKind::equivalence:
        return Style::keyword;
    case TokenKind::comment:
    case TokenKind::unclosedComment:
        return Style::comment;
    default:
        return std::nullopt;
    }
}

QTextCharFormat formatOf(const QColor& colour, QFont::Weight weight = QFont::Normal) {
    QTextCharFormat format;
    format.setForeground(colour);
    format.setFontWeight(weight);
    return format;
}

} // namespace

Colourer makeColourer(const QPalette& palette) {
    const bool dark = isDark(palette);
    const std::array formatsByStyle{formatOf(colourOf(Tone::accent, palette), QFont::Bold),
                                    formatOf(colourOf(Tone::accent, palette)),
                                    formatOf(dark ? 0xd3a4ff : 0x8038c4, QFont::Bold),
                                    formatOf(dark ? 0x62cfcf : 0x0b7480),
                                    formatOf(dark ? 0xe8a874 : 0xa84a0c),
                                    formatOf(colourOf(Tone::quiet, palette))};
    return [formatsByStyle](const QString& line, bool insideComment) {
        QList<QTextLayout::FormatRange> ranges;
        for (const LineToken& token : tokensOf(line, insideComment))
            if (const std::optional<Style> style = styleOf(line, token))
                ranges.append({token.start, token.length, formatsByStyle[static_cast<std::size_t>(*style)]});
        return ranges;
    };
}

} // namespace accltl

#endif
