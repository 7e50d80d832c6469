#pragma once

#include "session/job.h"
#include "workbench/files/loading.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace accltl {

/// Tells of each new version of one file, also when it is replaced, removed or put back.
class DiskWatcher : public QObject {
    Q_OBJECT
public:
    explicit DiskWatcher(Workers& workers);

    /// Watches this document's file from now on, if it has one. The version that it was made from is no news.
    void follow(const Document& document);
    /// Reads the file in the background, without waiting for a sign of change.
    void look();

signals:
    /// It has an error if the file can no longer be read.
    void changed(const accltl::Loaded& onDisk);

private:
    void renewWatch();

    QString path_;
    QByteArray lastDigest_;
    QFileSystemWatcher watcher_;
    QTimer delay_;
    Job reader_;
};

} // namespace accltl
