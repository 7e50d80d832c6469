// A cell is settled by the first of three tests that applies: the types rule it out, a sketched path replays, or the
// full procedure decides it. The first two share their work among the cells.

#include "design/relevance_map.h"

#include "decide/decide.h"
#include "decide/parallel.h"
#include "decide/warnings.h"
#include "design/prospects.h"
#include "design/sketcher.h"

#include <algorithm>
#include <mutex>

namespace accltl {
namespace {

/// A sketch that costs more than this is no short cut.
constexpr std::uint64_t effortForSketches = 200'000;
constexpr std::uint64_t effortForWarning = 500'000;

class Mapper {
public:
    explicit Mapper(Specification specification)
        : specification_(std::move(specification)), schema_(*specification_.schema), sketcher_(specification_),
          columns_(specification_.queries.size()) {
        for (const MethodId method : schema_.methods.ids())
            checks_.add(relevanceCheck(specification_, method, {}));
    }

    /// Any thread may call this.
    MapCell cell(MethodId method, QueryId query, const Limits& limits) {
        Column& column = columns_[query.index];
        std::call_once(column.prepared,
                       [&] { column.prospects = prospectsOf(specification_, specification_.queries[query]); });
        if (!column.prospects.candidates[method])
            return {method, query, Verdict::no, whyRuledOut(method, specification_.queries[query], column.prospects)};
        if (const std::optional<std::uint32_t> slot = column.prospects.spentInputs[method])
            return {
                method, query, Verdict::no,
                Message::tr("%1 returns nothing new: its input %2 is a key, and is learnt only from the row itself.",
                            schema_.methods[method].name, schema_.input(method, *slot).name)};

        Check check = checks_[method];
        check.query = query;
        Budget budget(limits);
        if (std::optional<Message> reason = reasonBySketch(check, column.prospects, budget))
            return {method, query, Verdict::yes, std::move(*reason)};
        Result result = decide(specification_, check, budget, Detail::verdict);
        return {method, query, result.verdict, std::move(result.reason)};
    }

private:
    struct Column {
        std::once_flag prepared;
        Prospects prospects;
    };

    Message whyRuledOut(MethodId method, const Query& query, const Prospects& prospects) const {
        if (!prospects.reach.methods[method])
            return whyUnusable(schema_, prospects.reach, method);
        const auto matchable = [&](const Conjunction& alternative) { return canMatch(prospects.reach, alternative); };
        if (std::ranges::none_of(query.body.alternatives, matchable))
            return Message::tr("No grounded path can reveal the rows that an answer of %1 needs.", query.name);
        return Message::tr("Nothing that %1 returns can lead to a row of %2.", schema_.methods[method].name,
                           query.name);
    }

    std::optional<Message> reasonBySketch(const Check& check, const Prospects& prospects, Budget& budget) const {
        const Query& query = specification_.queries[check.query];
        std::optional<std::vector<MethodId>> chain;
        try {
            Budget share(budget, {.effort = effortForSketches});
            chain = sketcher_.sketch(problemOf(specification_, check), query, prospects.reach, check.method, share);
        } catch (const Exhausted&) {
            // If the whole budget has ended, decide() says so.
        }
        if (!chain)
            return std::nullopt;
        const std::string& name = schema_.methods[check.method].name;
        std::vector<std::string> fed;
        for (const MethodId method : *chain)
            fed.push_back(schema_.methods[method].name);
        if (fed.empty())
            return Message::tr("%1 can return a row that leads to a new answer of %2.", name, query.name);
        return Message::tr("%1 can lead to a new answer of %2, by way of %3.", name, query.name, Message::list(fed));
    }

    Specification specification_;
    const Schema& schema_;
    Sketcher sketcher_;
    Table<MethodId, Check> checks_;
    std::vector<Column> columns_;
};

} // namespace

void mapRelevance(const Specification& specification, const MapOptions& options,
                  const std::function<void(MapCell)>& deliver) {
    const auto stopped = [&] { return options.limits.stop && *options.limits.stop; };
    const std::size_t queries = specification.queries.size();
    Mapper mapper(specification);
    std::mutex delivering;
    forEachInParallel(specification.schema->methods.size() * queries, options.jobs, [&](std::size_t index) {
        if (stopped())
            return;
        MapCell cell = mapper.cell(MethodId(index / queries), QueryId(index % queries), options.limits);
        const std::lock_guard lock(delivering);
        if (!stopped())
            deliver(std::move(cell));
    });
}

std::vector<MapCell> wholeMap(const Specification& specification, const MapOptions& options) {
    const std::size_t queries = specification.queries.size();
    std::vector<MapCell> cells(specification.schema->methods.size() * queries);
    mapRelevance(specification, options, [&](MapCell cell) {
        const std::size_t index = cell.method.index * queries + cell.query.index;
        cells[index] = std::move(cell);
    });
    return cells;
}

std::optional<Diagnostic> warningOfEmptyMap(const Specification& specification, const Limits& limits) {
    if (specification.constraints.empty())
        return std::nullopt;
    const Check anyPath{.formula = Formulas::truth, .place = specification.constraints.begin()->place};
    Budget budget(limits);
    return warningOfNoPath(specification, anyPath, problemOf(specification, anyPath), effortForWarning, budget);
}

Check relevanceCheck(Specification& specification, MethodId method, QueryId query) {
    return {.kind = CheckKind::relevant,
            .formula = specification.formulas.uses(method),
            .method = method,
            .query = query,
            .grounded = true};
}

} // namespace accltl
