#pragma once

#include "editor/text_map.h"

#include <QTextEdit>

#include <map>

namespace accltl {

/// In the order in which they are painted.
enum class Decoration : std::uint8_t { lit, match, bracket, loneBracket, warning, error };

/// The marked ranges of a text, which move with its edits. Only those in view are handed to Qt, which would lay out
/// the line of each.
class Decorations {
public:
    void set(Decoration kind, std::vector<TextRange> ranges) { ranges_[kind] = std::move(ranges); }
    void clear() { ranges_.clear(); }
    void followEdit(int position, int removed, int added);

    bool touches(Decoration kind, TextRange range) const;
    QList<QTextEdit::ExtraSelection> selections(QTextDocument& document, TextRange inView,
                                                const QPalette& palette) const;

private:
    std::map<Decoration, std::vector<TextRange>> ranges_;
};

} // namespace accltl
