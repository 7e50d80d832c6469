#pragma once

#include "session/session.h"
#include "views/relevance/map_model.h"

#include <QTimer>

namespace accltl {

/// Fills a MapModel in the background. An edit that leaves the map's meaning alone leaves the map alone too, and
/// with it the marks of what changed.
class MapRunner : public QObject {
    Q_OBJECT
public:
    MapRunner(Workers& workers, MapModel& model);

    void start(std::shared_ptr<const Snapshot> snapshot);
    void cancel();
    /// Empties the model, so that the next map is compared with none.
    void forget();
    bool running() const { return job_.running(); }
    /// Why the last run ended before its map was full, if that was not a stop.
    const QString& failure() const { return failure_; }
    /// That the constraints leave no path at all, so that every cell is `no` whatever the methods are; else empty.
    const Message& warning() const { return warning_; }

signals:
    /// There are more cells, or the run has started or ended.
    void advanced();

private:
    struct Inbox;
    void collect();
    void end();

    MapModel& model_;
    /// Of all that the model's cells depend on.
    Fingerprint meaning_;
    QString failure_;
    Message warning_;
    std::shared_ptr<Inbox> inbox_;
    QTimer collecting_;
    Job job_;
};

} // namespace accltl
