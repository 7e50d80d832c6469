#pragma once

#include <QPalette>
#include <QTextLayout>

#include <functional>

namespace accltl {

/// Gives the formats of one line.
using Colourer = std::function<QList<QTextLayout::FormatRange>(const QString& line, bool insideComment)>;

/// By KSyntaxHighlighting where the build has it, and otherwise by the lexer.
Colourer makeColourer(const QPalette& palette);

} // namespace accltl
