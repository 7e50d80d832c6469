#pragma once

#include "language/decoding.h"

#include <QStringList>

namespace accltl {

/// Where the text in the editor came from, and how it is saved.
struct Document {
    /// Absolute; empty until the text has a file of its own.
    QString path;
    /// The file's name, or the one to suggest for it.
    QString name;
    TextFormat format;
    /// Of the file as it was last read or written here; empty if there was none.
    QByteArray digest;
    /// The files that it was imported from, which it must never replace.
    QStringList sources;
};

QByteArray digestOf(QByteArrayView bytes);
/// Empty if the file cannot be read.
QByteArray digestOfFile(const QString& path);

/// "UTF-8", "Windows-1252"; "LF", "CRLF".
QString nameOf(Encoding encoding);
QString nameOf(LineEnd lineEnd);

} // namespace accltl
