#pragma once

#include "language/reader.h"

#include <QString>

#include <vector>

namespace accltl {

struct Completion {
    QString text;
    /// What it is, in a word or two: "relation", or a column's type.
    QString note;
};

struct Completions {
    /// The part of a word that stands before the cursor.
    QString prefix;
    std::vector<Completion> choices;
};

/// What can be written after some text, which need not go back to the start of the file.
Completions completionsAfter(const QString& text, bool startsInComment, const Reading& reading);

} // namespace accltl
