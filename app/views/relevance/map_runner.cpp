#include "views/relevance/map_runner.h"

#include "session/fingerprint.h"

#include <mutex>

namespace accltl {
namespace {

/// That of one check for each query covers the schema, the constraints and the queries.
Fingerprint meaningForMap(const Specification& specification) {
    const Fingerprinter fingerprinter(specification);
    Fingerprint meaning = fingerprinter.of({});
    for (const QueryId query : specification.queries.ids())
        meaning += fingerprinter.of({.kind = CheckKind::relevant, .query = query});
    return meaning;
}

template <class Declarations>
QStringList declaredNames(const Declarations& declarations) {
    QStringList names;
    for (const auto& declared : declarations)
        names << QString::fromStdString(declared.name);
    return names;
}

} // namespace

/// Thousands of cells can arrive within a moment, so they wait here for the window to take them together.
struct MapRunner::Inbox {
    std::mutex mutex;
    std::vector<MapCell> cells;
};

MapRunner::MapRunner(Workers& workers, MapModel& model) : model_(model), job_(workers) {
    collecting_.setInterval(80);
    connect(&collecting_, &QTimer::timeout, this, &MapRunner::collect);
    connect(&job_, &Job::failed, this, [this](const QString& why) {
        failure_ = why;
        end();
    });
}

void MapRunner::start(std::shared_ptr<const Snapshot> snapshot) {
    cancel();
    failure_.clear();
    const auto inbox = std::make_shared<Inbox>();
    const auto begin = [this, inbox, snapshot](const Fingerprint& meaning) {
        const Specification& specification = snapshot->specification();
        if (std::exchange(meaning_, meaning) != meaning) {
            warning_ = {};
            model_.begin(declaredNames(specification.schema->methods), declaredNames(specification.queries));
        }
        inbox_ = inbox;
        collecting_.start();
        emit advanced();
    };
    job_.start(
        [snapshot = std::move(snapshot), inbox, begin, old = meaning_, tally = model_.tally()](JobContext& context) {
            const Specification& specification = snapshot->specification();
            const Fingerprint meaning = meaningForMap(specification);
            auto irrelevant = std::size_t(tally.decided - tally.relevant - tally.unknown);
            if (meaning != old || tally.decided < tally.cells || tally.unknown > 0) {
                context.post([begin, meaning] { begin(meaning); });
                irrelevant = 0;
                mapRelevance(specification, {.limits = context.limits}, [&](MapCell cell) {
                    const std::scoped_lock lock(inbox->mutex);
                    irrelevant += std::size_t(cell.verdict == Verdict::no);
                    inbox->cells.push_back(std::move(cell));
                });
            }
            const std::size_t cells = specification.schema->methods.size() * specification.queries.size();
            return cells > 0 && irrelevant == cells ? warningOfEmptyMap(specification, context.limits) : std::nullopt;
        },
        [this](const std::optional<Diagnostic>& warning) {
            warning_ = warning ? warning->message : Message();
            end();
        });
    emit advanced();
}

void MapRunner::cancel() {
    job_.cancel();
    end();
}

void MapRunner::forget() {
    warning_ = {};
    cancel();
    meaning_.clear();
    model_.begin({}, {});
}

void MapRunner::collect() {
    std::vector<MapCell> cells;
    if (inbox_) {
        const std::scoped_lock lock(inbox_->mutex);
        cells.swap(inbox_->cells);
    }
    model_.fill(std::move(cells));
    emit advanced();
}

void MapRunner::end() {
    collecting_.stop();
    collect();
    inbox_.reset();
}

} // namespace accltl
