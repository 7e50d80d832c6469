#include "editor/text_map.h"

#include <QTextDocument>

namespace accltl {
namespace {

constexpr QChar separatorStandIn{0xFDE0}; // a noncharacter, which Unicode sets aside for such use
constexpr QChar joint{0x2063};            // the invisible separator

constexpr qsizetype longestWholeLine = 10000;
constexpr qsizetype pieceLength = 1000;

std::uint32_t characterCount(QStringView text) {
    return static_cast<std::uint32_t>(std::ranges::count_if(text, [](QChar unit) { return !unit.isLowSurrogate(); }));
}

/// After a space if there is one near, so that no token is cut.
qsizetype cutOf(QStringView line) {
    const qsizetype space = line.first(pieceLength).lastIndexOf(' ');
    if (space > pieceLength / 2)
        return space + 1;
    return line[pieceLength].isLowSurrogate() ? pieceLength + 1 : pieceLength;
}

} // namespace

QString TextMap::toDocument(QString text) {
    text.replace(QChar::ParagraphSeparator, separatorStandIn);
    QString shown;
    shown.reserve(text.size() + 1);
    for (QStringView line : text.tokenize(u'\n')) {
        for (const bool tooLong = line.size() > longestWholeLine; tooLong && line.size() > pieceLength + 1;) {
            const qsizetype cut = cutOf(line);
            shown.append(line.first(cut)).append(joint).append('\n');
            line = line.sliced(cut);
            hasJoints_ = true;
        }
        shown.append(line).append('\n');
    }
    shown.chop(1);
    return shown;
}

QString TextMap::toFile(QString raw) const {
    if (hasJoints_)
        raw.remove(QString(joint) + QChar::ParagraphSeparator).remove(joint);
    return raw.replace(QChar::ParagraphSeparator, '\n').replace(separatorStandIn, QChar::ParagraphSeparator);
}

const std::vector<Position>& TextMap::blockStarts() const {
    if (!blockStarts_.empty())
        return blockStarts_;
    Position start{1, 1};
    for (QTextBlock block = document_.begin(); block.isValid(); block = block.next()) {
        blockStarts_.push_back(start);
        if (document_.characterAt(block.position() + block.length() - 2) == joint)
            start.column += characterCount(block.text()) - 1;
        else
            start = {start.line + 1, 1};
    }
    return blockStarts_;
}

Position TextMap::startOf(const QTextBlock& block) const {
    return hasJoints_ ? blockStarts()[block.blockNumber()]
                      : Position{static_cast<std::uint32_t>(block.blockNumber() + 1), 1};
}

Position TextMap::positionAt(int offset) const {
    const QTextBlock block = document_.findBlock(offset);
    Position position = startOf(block);
    position.column += characterCount(block.text().left(offset - block.position()));
    return position;
}

int TextMap::offsetOf(Position position) const {
    position = {std::max(position.line, 1U), std::max(position.column, 1U)};
    const auto blocksUpToIt = hasJoints_ ? std::ranges::upper_bound(blockStarts(), position) - blockStarts().begin()
                                         : std::ptrdiff_t{position.line};
    const QTextBlock block = document_.findBlockByNumber(static_cast<int>(blocksUpToIt - 1));
    if (!block.isValid() || startOf(block).line != position.line)
        return document_.characterCount() - 1;
    const QString text = block.text();
    int offset = 0;
    for (std::uint32_t column = startOf(block).column; column < position.column && offset < text.size(); ++column)
        offset += text[offset].isHighSurrogate() && offset + 1 < text.size() ? 2 : 1;
    return block.position() + offset;
}

} // namespace accltl
