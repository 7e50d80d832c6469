#include "common/writing.h"

#include <QSaveFile>

namespace accltl {

QString writeAtomically(const QString& path, QByteArrayView bytes) {
    QSaveFile file(path);
    // Left to flush by itself, commit overlooks a full disk and puts a file that is cut short in place (QTBUG-75077).
    if (file.open(QIODevice::WriteOnly) && file.write(bytes.data(), bytes.size()) == bytes.size() && file.flush() &&
        file.commit())
        return {};
    return file.errorString();
}

} // namespace accltl
