#pragma once

#include <QJsonObject>
#include <QStringList>

namespace accltl::test {

struct Run {
    /// -1 after a crash or a hang.
    int exitCode = -1;
    QString output;
    QString errors;

    /// Empty unless all of the output is one JSON object.
    QJsonObject json() const;
};

/// Runs the real `accltl` with these bytes on its standard input.
Run runAccltl(const QStringList& arguments, const QByteArray& input = {});

} // namespace accltl::test
