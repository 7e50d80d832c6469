#include "workbench/files/document.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace accltl {

QByteArray digestOf(QByteArrayView bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Blake2b_256);
}

QByteArray digestOfFile(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return {};
    return digestOf(file.read(std::min<qint64>(file.size(), largestText + 1)));
}

QString nameOf(Encoding encoding) {
    return QStringList{"UTF-8", "UTF-16LE", "UTF-16BE", "Windows-1252"}.at(static_cast<int>(encoding));
}

QString nameOf(LineEnd lineEnd) {
    return QStringList{"LF", "CRLF", "CR"}.at(static_cast<int>(lineEnd));
}

} // namespace accltl
