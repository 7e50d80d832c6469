#include "program.h"

#include "harness/suite.h"

#include <QJsonDocument>
#include <QProcess>

namespace accltl::test {

QJsonObject Run::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

Run runAccltl(const QStringList& arguments, const QByteArray& input) {
    constexpr int patience = 240'000;
    QProcess process;
    process.start(programPath("accltl"), arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace accltl::test
