#include "views/statistics/figures.h"

#include "common/text.h"
#include "explore/walkthrough.h"
#include "views/common/steps.h"

#include <numeric>

namespace accltl {
namespace {

constexpr std::size_t mostStepBars = 20;
constexpr std::size_t mostCheckBars = 12;

void addToLayer(Bars& bars, const QString& name, std::size_t bar, double value) {
    auto layer = std::ranges::find(bars.layers, name, &Bars::Layer::name);
    if (layer == bars.layers.end())
        layer = bars.layers.insert(layer, {name, std::vector<double>(std::size_t(bars.names.size()))});
    layer->values[bar] += value;
}

/// Merges the smallest layers until the chart can tell them all apart.
void mergeSmallLayers(Bars& bars, const QString& name) {
    if (bars.layers.size() <= Bars::mostLayers)
        return;
    std::ranges::stable_sort(bars.layers, std::greater{}, [](const Bars::Layer& layer) {
        return std::accumulate(layer.values.begin(), layer.values.end(), 0.0);
    });
    Bars::Layer& rest = bars.layers[Bars::mostLayers - 1];
    rest.name = name;
    for (; bars.layers.size() > Bars::mostLayers; bars.layers.pop_back())
        std::ranges::transform(rest.values, bars.layers.back().values, rest.values.begin(), std::plus{});
}

/// Short enough for an axis, and unlike the names that are there.
QString barName(const std::string& name, const QStringList& taken) {
    constexpr qsizetype half = 15;
    QString shown = QString::fromStdString(name);
    if (shown.size() > 2 * half)
        shown = shown.left(half) + u'…' + shown.right(half);
    return taken.contains(shown) ? shown + QStringLiteral(" (%1)").arg(taken.size() + 1) : shown;
}

} // namespace

RowsByStep::RowsByStep(const Subject& subject, Budget& budget) {
    const Walkthrough walk = walkThrough(*subject.specification, subject.check, stepsOf(subject), budget);
    const Schema& schema = *walk.problem.schema;
    const std::size_t steps = walk.steps.nodes.size();
    stepsInBar = (steps + mostStepBars - 1) / mostStepBars;
    bars = {Qt::Vertical, stepsInBar == 1 ? tr("Step") : tr("First step of each %1").arg(stepsInBar), tr("New rows"),
            true};
    for (std::size_t first = 0; first < steps; first += stepsInBar)
        bars.names << QString::number(first + 1);
    for (std::size_t step = 0; step < steps; ++step) {
        const Relation& relation = schema.relations[schema.methods[walk.steps.nodes[step].step.method].relation];
        const std::vector<bool>& fresh = walk.provenance[step].newRows;
        addToLayer(bars, barName(relation.name, {}), step / stepsInBar,
                   double(std::count(fresh.begin(), fresh.end(), true)));
    }
    mergeSmallLayers(bars, tr("other relations"));
}

TimeByPhase::TimeByPhase(Session& session) {
    const Specification& specification = session.snapshot()->specification();
    const auto resultOf = [&](CheckId id) { return session.checks().status(id).result.get(); };
    for (const CheckId id : specification.checks.ids())
        if (resultOf(id) != nullptr)
            checks.push_back(id);
    const std::optional<CheckId> selected = session.subject() ? session.subject()->id : std::nullopt;
    if (checks.size() > mostCheckBars) {
        omitted = checks.size() - mostCheckBars;
        std::ranges::stable_sort(checks, std::greater{}, [&](CheckId id) { return resultOf(id)->time; });
        if (const auto found = std::ranges::find(checks, selected);
            found >= checks.begin() + mostCheckBars && found != checks.end())
            checks[mostCheckBars - 1] = *found;
        checks.resize(mostCheckBars);
    }

    bars = {Qt::Horizontal, {}, tr("Milliseconds")};
    for (const CheckId id : checks)
        bars.names << barName(specification.checks[id].name, bars.names);
    for (std::size_t bar = 0; bar < checks.size(); ++bar) {
        const Result& result = *resultOf(checks[bar]);
        for (const PhaseTime& phase : result.phases)
            addToLayer(bars, toQString(phase.name), bar, 1000 * phase.time.count());
        if (result.phases.empty())
            addToLayer(bars, tr("whole check"), bar, 1000 * result.time.count());
    }
    mergeSmallLayers(bars, tr("other phases"));
}

} // namespace accltl
