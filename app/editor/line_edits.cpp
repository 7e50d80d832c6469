#include "editor/line_edits.h"

#include <QTextBlock>
#include <QTextDocument>

#include <algorithm>
#include <vector>

namespace accltl {
namespace {

int marginOf(const QString& line) {
    return static_cast<int>(std::ranges::find_if_not(line, [](QChar unit) { return unit.isSpace(); }) - line.begin());
}

/// Blank lines are left out, unless there is no other.
std::vector<QTextBlock> selectedLines(const QTextCursor& cursor) {
    const QTextBlock first = cursor.document()->findBlock(cursor.selectionStart());
    const int end = std::max(cursor.selectionEnd(), first.position() + 1);
    std::vector<QTextBlock> lines;
    for (QTextBlock line = first; line.isValid() && line.position() < end; line = line.next())
        if (!line.text().trimmed().isEmpty())
            lines.push_back(line);
    return lines.empty() ? std::vector{first} : lines;
}

struct Splice {
    int column = 0;
    int removed = 0;
    QStringView added;
};

template <class SpliceOf>
void spliceLines(QTextCursor cursor, SpliceOf spliceOf) {
    const std::vector<QTextBlock> lines = selectedLines(cursor);
    cursor.beginEditBlock();
    for (const QTextBlock& line : lines) {
        const Splice splice = spliceOf(line.text());
        cursor.setPosition(line.position() + splice.column);
        cursor.setPosition(cursor.position() + splice.removed, QTextCursor::KeepAnchor);
        cursor.insertText(splice.added.toString());
    }
    cursor.endEditBlock();
}

} // namespace

void toggleComment(const QTextCursor& cursor) {
    bool commented = true;
    int margin = cursor.document()->characterCount();
    for (const QTextBlock& line : selectedLines(cursor)) {
        commented = commented && line.text().trimmed().startsWith("//");
        margin = std::min(margin, marginOf(line.text()));
    }
    spliceLines(cursor, [&](const QString& line) {
        if (!commented)
            return Splice{.column = margin, .added = u"// "};
        return Splice{.column = marginOf(line), .removed = line.mid(marginOf(line), 3) == "// " ? 3 : 2};
    });
}

void indent(const QTextCursor& cursor) {
    spliceLines(cursor, [](const QString&) { return Splice{.added = indentation}; });
}

void unindent(const QTextCursor& cursor) {
    spliceLines(cursor, [](const QString& line) {
        return Splice{.removed = line.startsWith('\t') ? 1 : std::min<int>(marginOf(line), indentation.size())};
    });
}

void breakLine(QTextCursor cursor) {
    const QTextBlock line = cursor.document()->findBlock(cursor.selectionStart());
    const QString before = line.text().left(cursor.selectionStart() - line.position());
    cursor.insertText('\n' + before.left(marginOf(before)));
}

} // namespace accltl
