// Tidying drops steps and rows, large blocks first, for as long as what is left is a witness. Dropping breaks no key
// and no disjointness, nor the promise of a method if a row goes from all the responses that must have it. So a trial
// only tests the needs of the steps and the property. The sole supplier of a later step's need is never tried, which
// keeps long chains of look-ups linear.

#include "replay/tidy.h"

#include "replay/folding.h"
#include "replay/naming.h"
#include "replay/property.h"

#include <algorithm>
#include <bit>

namespace accltl::evaluator {
namespace {

/// A path this short is tried without each run of its steps, and not only without the aligned ones.
constexpr std::size_t shortPath = 12;

class Tidier {
public:
    Tidier(const Problem& problem, const Record& record, Selection& kept, Budget& budget)
        : record_(record), kept_(kept), budget_(budget), needs_(problem, record, budget),
          property_(problem, record, budget) {
        findSoleSuppliers({record, kept});
    }

    void tidy() {
        // Each pass can make room for the others, so the end is three in a row that change nothing.
        for (std::size_t pass = 0, idle = 0; idle < 3; ++pass) {
            const bool changed = pass % 3 == 0 ? dropSteps() : pass % 3 == 1 ? dropRows() : mergeSteps();
            idle = changed ? 0 : idle + 1;
        }
    }

private:
    bool dropSteps() {
        const std::size_t before = kept_.steps.size();
        for (std::size_t size = before <= shortPath ? before - 1 : std::bit_floor(before - 1); size > 0;) {
            const bool thorough = kept_.steps.size() <= shortPath;
            for (std::size_t end = kept_.steps.size(); end >= size && size < kept_.steps.size();)
                end -= dropSteps(end - size, end) || !thorough ? size : 1;
            size = thorough ? size - 1 : size / 2;
        }
        return kept_.steps.size() < before;
    }

    bool dropSteps(std::size_t begin, std::size_t end) {
        const auto at = [](auto& items, std::size_t i) { return items.begin() + static_cast<std::ptrdiff_t>(i); };
        if (*std::max_element(at(lastDependant_, begin), at(lastDependant_, end)) >= end)
            return false;
        Selection trial = kept_;
        trial.steps.erase(at(trial.steps, begin), at(trial.steps, end));
        return adopt(std::move(trial));
    }

    bool dropRows() {
        std::vector<Delivery> spare;
        for (const Delivery& delivery : kept_.deliveries)
            if (!soleSupplier_[delivery.fact] && !(record_.initial(delivery.fact) && modeAt(delivery) == Mode::exact))
                spare.push_back(delivery);
        const std::size_t before = spare.size();
        for (std::size_t size = std::bit_ceil(before); size > 0; size /= 2)
            for (std::size_t end = spare.size(); end > 0;) {
                const std::size_t begin = end - std::min(size, end);
                const std::span<const Delivery> block(spare.data() + begin, end - begin);
                if (adopt(without(block)))
                    spare.erase(spare.begin() + static_cast<std::ptrdiff_t>(begin),
                                spare.begin() + static_cast<std::ptrdiff_t>(end));
                end = begin;
            }
        return spare.size() < before;
    }

    /// An exact method cannot omit a row that any other returns, and an idempotent one cannot omit it just once.
    Selection without(std::span<const Delivery> block) const {
        std::unordered_multimap<FactId, Delivery> dropped;
        for (const Delivery& delivery : block)
            dropped.emplace(delivery.fact, delivery);
        Selection trial = kept_;
        std::erase_if(trial.deliveries, [&](const Delivery& delivery) {
            const auto [first, last] = dropped.equal_range(delivery.fact);
            return std::any_of(first, last, [&](const auto& entry) {
                const Delivery& cause = entry.second;
                return modeAt(cause) == Mode::exact || cause.step == delivery.step ||
                       (modeAt(cause) == Mode::idempotent &&
                        record_.method(cause.step) == record_.method(delivery.step));
            });
        });
        return trial;
    }

    /// Lets an access return at once what a later repeat of it returns.
    bool mergeSteps() {
        const std::size_t before = kept_.steps.size();
        std::vector<bool> returns(record_.whole().steps.size());
        for (const Delivery& delivery : kept_.deliveries)
            returns[delivery.step] = modeAt(delivery) == Mode::plain;
        std::unordered_map<Numbers, std::uint32_t, SequenceHash> lastAsked;
        for (const std::uint32_t step : std::vector(kept_.steps)) {
            if (!returns[step])
                continue;
            Numbers access = record_.binding(step);
            access.push_back(record_.method(step).index);
            std::uint32_t& earlier = lastAsked.try_emplace(std::move(access), step).first->second;
            if (earlier != step && !adopt(merged(earlier, step)))
                earlier = step;
        }
        return kept_.steps.size() < before;
    }

    Selection merged(std::uint32_t earlier, std::uint32_t later) const {
        Selection trial = kept_;
        std::erase(trial.steps, later);
        for (Delivery& delivery : trial.deliveries)
            if (delivery.step == later)
                delivery.step = earlier;
        return trial;
    }

    bool adopt(Selection trial) {
        budget_.poll(1 + (record_.whole().steps.size() + record_.factCount() + needs_.all().size()) / 64);
        const Timeline timeline(record_, trial);
        const std::vector<Time> allowedFrom = needs_.allowedFrom(timeline);
        for (Time position = 0; position < timeline.length(); ++position)
            if (allowedFrom[position] > position)
                return false;
        if (!property_.provedOn(timeline, allowedFrom))
            return false;
        std::erase_if(trial.deliveries,
                      [&](const Delivery& delivery) { return timeline.position(delivery.step) == never; });
        kept_ = std::move(trial);
        findSoleSuppliers(timeline);
        return true;
    }

    void findSoleSuppliers(const Timeline& timeline) {
        lastDependant_.assign(timeline.length(), 0);
        soleSupplier_ = Table<FactId, bool>(record_.factCount());
        const std::vector<Supply> supplies = needs_.supplies(timeline);
        for (const Need& need : needs_.all()) {
            const Time position = timeline.position(need.step);
            const auto& [arrivals, fact] = supplies[need.supply];
            if (position == never || arrivals.first == 0 || arrivals.second <= position)
                continue;
            lastDependant_[arrivals.first - 1] = std::max(lastDependant_[arrivals.first - 1], position);
            if (fact && timeline.arrivals(*fact).second == never)
                soleSupplier_[*fact] = true;
        }
    }

    Mode modeAt(const Delivery& delivery) const { return record_.schema().methods[record_.method(delivery.step)].mode; }

    const Record& record_;
    Selection& kept_;
    Budget& budget_;
    Needs needs_;
    Property property_;
    /// For each position, the last one with a need that nothing else meets.
    std::vector<Time> lastDependant_;
    /// The facts that are returned once, and alone meet some need.
    Table<FactId, bool> soleSupplier_;
};

Path trimmed(const Problem& problem, Path witness, Budget& budget) {
    std::optional<Record> record;
    Selection kept;
    try {
        kept = record.emplace(*problem.schema, witness, budget).whole();
        Tidier(problem, *record, kept, budget).tidy();
    } catch (const Exhausted&) {
        if (!record)
            return witness;
    }
    for (Step& step : witness)
        step.response.clear();
    for (const Delivery& delivery : kept.deliveries)
        witness[delivery.step].response.push_back(record->values(record->row(delivery.fact)));
    Path path;
    for (const std::uint32_t step : kept.steps)
        path.push_back(std::move(witness[step]));
    return path;
}

} // namespace
} // namespace accltl::evaluator

namespace accltl {

Path tidied(const Problem& problem, Path witness, Budget& budget) {
    Path path = evaluator::trimmed(problem, std::move(witness), budget);
    try {
        while (evaluator::fold(problem, path, budget))
            path = evaluator::trimmed(problem, std::move(path), budget);
    } catch (const Exhausted&) {
        // What is left is a witness.
    }
    Renamer renamer(*problem.schema);
    for (Step& step : path)
        renamer.rename(step);
    return path;
}

} // namespace accltl
