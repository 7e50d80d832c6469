#pragma once

#include "import/import.h"
#include "workbench/files/document.h"

namespace accltl {

struct Loaded {
    Document document;
    QString text;
    /// Why there is no text, with the place if there is one; empty on success.
    QString error;
    /// What an import skipped.
    std::vector<ImportDiagnostic> warnings;
    /// That the encoding is a guess, with the first word that depends on it; empty if it is certain.
    QString guess;
    /// Saving the text unchanged would not give the same bytes, as when a file mixes its line ends.
    bool irregular = false;
};

/// Reads one .accltl file, or imports files of another format. It is for a worker thread.
Loaded load(const QStringList& paths, Budget& budget);
/// Reads a file as .accltl, whatever it looks like.
Loaded loadText(const QString& path);

/// The message, after "pets.yaml:12:3" or as much of that as is known.
QString describe(const ImportDiagnostic& problem);

} // namespace accltl
