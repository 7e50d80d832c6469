#pragma once

#include <QString>

namespace accltl {

/// Replaces the file wholly or not at all. Gives the cause of a failure, and an empty string on success.
QString writeAtomically(const QString& path, QByteArrayView bytes);

} // namespace accltl
