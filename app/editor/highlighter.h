#pragma once

#include "editor/colourer.h"
#include "editor/line_tokens.h"

#include <QTextBlock>

namespace accltl {

/// Colours lines as they come into view. QSyntaxHighlighter would colour the whole text at once, on opening a file
/// and on typing the start of a comment, and in a long file that holds up the window: a keystroke then
/// costs about 3 ms for each thousand lines below it.
class Highlighter {
public:
    void setPalette(const QPalette& palette);
    /// The text has changed from this block on.
    void forgetFrom(const QTextBlock& block);

    /// Does nothing if the block's colours are still right.
    void colour(QTextBlock block, QTextDocument& document);
    bool startsInComment(const QTextBlock& block);
    std::vector<LineToken> tokensOf(const QTextBlock& block);

private:
    Colourer colourer_;
    std::size_t paletteCount_ = 0;
    /// For as many blocks from the top as have been asked about.
    std::vector<bool> startsInComment_{false};
};

} // namespace accltl
