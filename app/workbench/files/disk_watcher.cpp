#include "workbench/files/disk_watcher.h"

#include <QFileInfo>

#include <utility>

namespace accltl {

DiskWatcher::DiskWatcher(Workers& workers) : reader_(workers) {
    // Another program's save is often several changes in a row.
    delay_.setSingleShot(true);
    delay_.setInterval(std::chrono::milliseconds(150));
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &delay_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watcher_.files().isEmpty() && !delay_.isActive())
            delay_.start();
    });
    connect(&delay_, &QTimer::timeout, this, &DiskWatcher::look);
}

void DiskWatcher::follow(const Document& document) {
    path_ = document.path;
    lastDigest_ = document.digest;
    reader_.cancel();
    renewWatch();
}

void DiskWatcher::look() {
    if (path_.isEmpty())
        return;
    renewWatch();
    reader_.start([path = path_](Budget&) { return loadText(path); },
                  [this](const Loaded& onDisk) {
                      if (std::exchange(lastDigest_, onDisk.document.digest) != onDisk.document.digest)
                          emit changed(onDisk);
                  });
}

/// A watch ends when its file is replaced or removed. The folder's tells when the file is back.
void DiskWatcher::renewWatch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (path_.isEmpty())
        return;
    for (const QString& path : {path_, QFileInfo(path_).path()})
        if (QFileInfo::exists(path))
            watcher_.addPath(path);
}

} // namespace accltl
