#pragma once

#include "diagram/geometry.h"

#include <QCoreApplication>
#include <QString>

#include <atomic>
#include <chrono>
#include <variant>

namespace accltl {

/// Runs the program that lays graphs out, and kills it when it takes too long.
class LayoutHelper {
    Q_DECLARE_TR_FUNCTIONS(accltl::LayoutHelper)
public:
    /// The accltl-layout that came with this program.
    static QString installedProgram();

    explicit LayoutHelper(std::chrono::milliseconds deadline = std::chrono::seconds(4),
                          QString program = installedProgram())
        : deadline_(deadline), program_(std::move(program)) {}

    /// A layout that fits the request, or a sentence on why there is none. It waits, so keep it off the GUI thread.
    std::variant<Layout, QString> layOut(const LayoutRequest& request, const std::atomic<bool>& cancelled) const;

private:
    std::chrono::milliseconds deadline_;
    QString program_;
};

} // namespace accltl
