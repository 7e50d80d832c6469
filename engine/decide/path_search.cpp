// Which route decides a problem. Each that applies gets a turn, the likeliest first, and the turns grow until one of
// them settles the question; so the whole costs a constant factor more than the best route alone. Turns are measured
// in effort and not in time, which makes the outcome the same on every machine.

#include "decide/path_search.h"

#include "decide/features.h"
#include "decide/repair.h"
#include "grounding/search.h"
#include "replay/replay.h"
#include "stages/search.h"

#include <stdexcept>

namespace accltl {
namespace {

constexpr std::uint64_t firstTurn = 20'000;
constexpr std::uint64_t turnPerDeclaration = 200;
constexpr std::uint64_t turnGrowth = 4;
/// How much longer the turns are of the first route that is sure to end in a verdict.
constexpr std::uint64_t sureWeight = 8;

enum class Route : std::uint8_t { stages, grounding, refutation };

class PathSearch {
public:
    PathSearch(const Problem& problem, Budget& budget, SearchLog& log) : problem_(problem), budget_(budget), log_(log) {
        const Features features = featuresOf(problem);
        stagesDecide_ = !features.negatedBindingTest && !features.negatedInequality && problem.dependencies.empty();
        const bool asksOfQueries = problem.relevance || !problem.parameters.empty() || !problem.orders.empty();
        if (!groundingDecides(problem))
            turns_ = stagesDecide_ ? Turns{{Route::stages, sureWeight}, {Route::grounding}}
                                   : Turns{{Route::stages}, {Route::refutation}, {Route::grounding}};
        else if (!features.readsRows && problem.orders.empty())
            turns_ = {{Route::grounding}};
        else if (!asksOfQueries)
            turns_ = {{Route::grounding, sureWeight}, {Route::stages}};
        else
            turns_ = stagesDecide_ ? Turns{{Route::stages, sureWeight}, {Route::grounding}}
                                   : Turns{{Route::stages}, {Route::grounding, sureWeight}};
    }

    std::optional<Path> run() {
        const std::size_t size = problem_.schema->methods.size() + problem_.formulas.size();
        for (std::uint64_t effort = firstTurn + turnPerDeclaration * size; !turns_.empty(); effort *= turnGrowth) {
            for (std::size_t i = 0; i < turns_.size();) {
                Budget share(budget_, turns_.size() > 1 ? Limits{.effort = effort * turns_[i].weight} : Limits{});
                try {
                    if (Finding finding = take(turns_[i].route, share); finding.settled())
                        return std::move(finding.path);
                } catch (const Exhausted& exhausted) {
                    budget_.poll(0);
                    if (exhausted.limit != Limit::memory) {
                        ++i;
                        continue;
                    }
                }
                turns_.erase(turns_.begin() + static_cast<std::ptrdiff_t>(i));
            }
        }
        // Grounding never gives up but for memory.
        throw Exhausted(Limit::memory);
    }

private:
    struct Turn {
        Route route;
        std::uint64_t weight = 1;
    };
    using Turns = std::vector<Turn>;

    /// A route that returns without settling the question has nothing more to try.
    Finding take(Route route, Budget& share) {
        if (route == Route::stages)
            return byStages(share);
        const PhaseTimer timer(log_, Message::tr("Grounding to SAT"));
        return route == Route::grounding ? byGrounding(share) : Finding{{}, refutedByGrounding(problem_, share)};
    }

    Finding byStages(Budget& share) {
        const PhaseTimer timer(log_, Message::tr("Stages and Datalog"));
        std::optional<Path> path = searchByStages(problem_, share);
        if (!path)
            return {{}, true};
        if (stagesDecide_)
            return replayed(std::move(*path));
        if (!replay(problem_, *path, budget_).fault)
            return {std::move(path)};
        return {repaired(problem_, *path, budget_)};
    }

    Finding byGrounding(Budget& share) {
        for (;; copies_ += (copies_ + 1) / 2) {
            Grounded grounded = searchByGrounding(problem_, copies_, share);
            if (grounded.outcome == Grounded::Outcome::path)
                return replayed(std::move(grounded.path));
            if (grounded.outcome == Grounded::Outcome::noPath)
                return {{}, true};
            log_.stepsRuledOut = std::max(log_.stepsRuledOut, grounded.steps);
        }
    }

    Finding replayed(Path path) {
        if (const std::optional<Breach> fault = replay(problem_, path, budget_).fault)
            throw std::logic_error("a path that was found does not replay: " + fault->message.text());
        return {std::move(path)};
    }

    const Problem& problem_;
    Budget& budget_;
    SearchLog& log_;
    bool stagesDecide_ = false;
    Turns turns_;
    std::size_t copies_ = 1;
};

} // namespace

std::optional<Path> findPath(const Problem& problem, Budget& budget, SearchLog& log) {
    budget.poll(1 + problem.formulas.size() / 8);
    return PathSearch(problem, budget, log).run();
}

std::optional<Path> findPath(const Problem& problem, Budget& budget) {
    SearchLog log;
    return findPath(problem, budget, log);
}

Finding tryFindPath(const Problem& problem, std::uint64_t effort, Budget& budget) {
    try {
        Budget share(budget, {.effort = effort});
        std::optional<Path> path = findPath(problem, share);
        const bool impossible = !path;
        return {std::move(path), impossible};
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace accltl
