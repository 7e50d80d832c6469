#include "editor/highlighter.h"

#include <QTextDocument>

#include <limits>

namespace accltl {
namespace {

bool endsInComment(const QString& line, bool insideComment) {
    if (!line.contains(insideComment ? u"*/" : u"/*"))
        return insideComment;
    return tokensOf(line, insideComment).back().kind == TokenKind::unclosedComment;
}

} // namespace

void Highlighter::setPalette(const QPalette& palette) {
    colourer_ = makeColourer(palette);
    ++paletteCount_;
}

void Highlighter::forgetFrom(const QTextBlock& block) {
    const std::size_t stillRight = std::max(block.blockNumber(), 0) + 1;
    startsInComment_.resize(std::min(startsInComment_.size(), stillRight));
}

void Highlighter::colour(QTextBlock block, QTextDocument& document) {
    const QString line = block.text();
    const bool insideComment = startsInComment(block);
    const int stamp = static_cast<int>(qHashMulti(paletteCount_, line, insideComment, block.revision()) %
                                       std::numeric_limits<int>::max());
    if (block.userState() == stamp)
        return;
    block.setUserState(stamp);
    block.layout()->setFormats(colourer_(line, insideComment));
    document.markContentsDirty(block.position(), block.length());
}

bool Highlighter::startsInComment(const QTextBlock& block) {
    const std::size_t number = block.blockNumber();
    if (number >= startsInComment_.size()) {
        QTextBlock earlier = block.document()->findBlockByNumber(static_cast<int>(startsInComment_.size() - 1));
        for (; earlier != block; earlier = earlier.next())
            startsInComment_.push_back(endsInComment(earlier.text(), startsInComment_.back()));
    }
    return startsInComment_[number];
}

std::vector<LineToken> Highlighter::tokensOf(const QTextBlock& block) {
    return accltl::tokensOf(block.text(), startsInComment(block));
}

} // namespace accltl
