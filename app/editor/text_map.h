#pragma once

#include "support/diagnostic.h"

#include <QTextBlock>

#include <vector>

namespace accltl {

/// Offsets in a QTextDocument.
struct TextRange {
    int begin = 0;
    int end = 0;
};

/// Translates between a file's text and places, and those of the QTextDocument that shows it. They differ in three
/// ways. Qt counts UTF-16 units. It breaks a line at U+2029, so that character is shown by a stand-in. And it takes
/// seconds to lay out a line of a megabyte, so such a line is cut into blocks, each ending in an invisible joint.
class TextMap {
public:
    explicit TextMap(const QTextDocument& document) : document_(document) {}

    QString toDocument(QString text);
    /// From raw text, such as that of a selection.
    QString toFile(QString raw) const;
    /// The document has changed.
    void forget() { blockStarts_.clear(); }

    /// Where a block starts in the file: in a column after the first, if it continues a line.
    Position startOf(const QTextBlock& block) const;
    Position positionAt(int offset) const;
    /// The nearest offset, if there is no such place.
    int offsetOf(Position position) const;
    TextRange rangeOf(Span span) const { return {offsetOf(span.begin), offsetOf(span.end)}; }

private:
    const std::vector<Position>& blockStarts() const;

    const QTextDocument& document_;
    bool hasJoints_ = false;
    /// Only needed once there are joints.
    mutable std::vector<Position> blockStarts_;
};

} // namespace accltl
