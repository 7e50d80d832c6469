#include "editor/decorations.h"

#include "theme/colours.h"

namespace accltl {
namespace {

constexpr int mostInViewOfEachKind = 300;

bool overlap(TextRange first, TextRange second) {
    return first.begin < second.end && second.begin < first.end;
}

QTextCharFormat lookOf(Decoration kind, const QPalette& palette) {
    QTextCharFormat format;
    switch (kind) {
    case Decoration::lit:
        format.setBackground(washOf(Tone::caution, palette, 0.2));
        break;
    case Decoration::match:
        format.setBackground(washOf(Tone::good, palette, 0.25));
        break;
    case Decoration::bracket:
        format.setBackground(washOf(Tone::accent, palette, 0.3));
        break;
    case Decoration::loneBracket:
        format.setBackground(washOf(Tone::bad, palette, 0.35));
        break;
    case Decoration::warning:
        format.setUnderlineStyle(QTextCharFormat::DashUnderline);
        format.setUnderlineColor(colourOf(Tone::caution, palette));
        break;
    case Decoration::error:
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(colourOf(Tone::bad, palette));
        break;
    }
    return format;
}

} // namespace

void Decorations::followEdit(int position, int removed, int added) {
    for (auto& [kind, ranges] : ranges_)
        for (TextRange& range : ranges) {
            if (range.begin >= position)
                range.begin = std::max(range.begin - removed, position) + added;
            if (range.end > position)
                range.end = std::max(range.end - removed, position) + added;
        }
}

bool Decorations::touches(Decoration kind, TextRange range) const {
    const auto found = ranges_.find(kind);
    return found != ranges_.end() &&
           std::ranges::any_of(found->second, [range](TextRange marked) { return overlap(marked, range); });
}

QList<QTextEdit::ExtraSelection> Decorations::selections(QTextDocument& document, TextRange inView,
                                                         const QPalette& palette) const {
    QList<QTextEdit::ExtraSelection> selections;
    for (const auto& [kind, ranges] : ranges_) {
        const QTextCharFormat format = lookOf(kind, palette);
        const qsizetype most = selections.size() + mostInViewOfEachKind;
        for (const TextRange range : ranges) {
            if (!overlap(range, inView) || selections.size() == most)
                continue;
            QTextCursor cursor(&document);
            cursor.setPosition(std::max(range.begin, inView.begin));
            cursor.setPosition(std::min(range.end, inView.end), QTextCursor::KeepAnchor);
            selections.append({cursor, format});
        }
    }
    return selections;
}

} // namespace accltl
