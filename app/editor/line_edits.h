#pragma once

#include <QTextCursor>

namespace accltl {

// Each acts on the lines that the cursor's selection touches, as one undo step.

/// Removes `//` if every line that has text starts with it, and otherwise adds it.
void toggleComment(const QTextCursor& cursor);
void indent(const QTextCursor& cursor);
void unindent(const QTextCursor& cursor);

/// Starts a line that is indented like the cursor's.
void breakLine(QTextCursor cursor);

inline constexpr QStringView indentation = u"  ";

} // namespace accltl
