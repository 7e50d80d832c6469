#include "canvas/layout_helper.h"

#include "layout/location.h"
#include "layout/protocol.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QProcess>

#include <csignal>

namespace accltl {
namespace {

bool answers(const Layout& layout, const LayoutRequest& request) {
    return layout.nodes.size() == request.nodes.size() && layout.edges.size() == request.edges.size() &&
           layout.clusters.size() == request.clusterLabels.size() &&
           std::ranges::all_of(layout.edges, [](const Layout::Edge& edge) {
               return edge.arrow.curve.size() >= 4 && edge.arrow.curve.size() % 3 == 1;
           });
}

} // namespace

QString LayoutHelper::installedProgram() {
    return QFile::decodeName(helperProgram("accltl-layout").c_str());
}

std::variant<Layout, QString> LayoutHelper::layOut(const LayoutRequest& request,
                                                   const std::atomic<bool>& cancelled) const {
    constexpr int pollMilliseconds = 10;
    QProcess process;
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(program_, QStringList());
    if (!process.waitForStarted())
        return tr("The layout program %1 could not be started. Installing AccLTL Workbench again should mend this.")
            .arg(program_);
    // A helper that dies before it has read its input must not take this program with it.
    std::signal(SIGPIPE, SIG_IGN);
    process.write(QByteArray::fromStdString(toWire(request)));
    process.closeWriteChannel();

    const QDeadlineTimer deadline(deadline_);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(pollMilliseconds))
        if (cancelled || deadline.hasExpired()) {
            process.kill();
            process.waitForFinished();
            return tr("The layout program took too long over this picture, and was stopped.");
        }
    std::istringstream output(process.readAllStandardOutput().toStdString());
    std::optional<Layout> layout = fromWire<Layout>(output);
    if (!layout || !answers(*layout, request))
        return tr("The layout program ended before it had finished this picture.");
    return std::move(*layout);
}

} // namespace accltl
