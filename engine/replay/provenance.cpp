#include "replay/provenance.h"

#include "replay/record.h"

#include <algorithm>

namespace accltl {

std::vector<StepProvenance> provenanceOf(const Problem& problem, const Path& path, Budget& budget) {
    using namespace evaluator;
    const Record record(*problem.schema, path, budget);
    std::unordered_map<Number, Origin> returned;
    const auto originOf = [&](Number number) -> Origin {
        if (problem.schema->finite(record.value(number).type))
            return {Origin::Kind::finite};
        if (std::ranges::binary_search(problem.known, ConstantId(number)))
            return {Origin::Kind::declared};
        const auto entry = returned.find(number);
        return entry == returned.end() ? Origin() : entry->second;
    };
    std::vector<StepProvenance> steps(path.size());
    Table<FactId, bool> seen(record.factCount());
    auto delivery = record.whole().deliveries.begin();
    for (std::size_t step = 0; step < path.size(); ++step) {
        budget.poll(1 + path[step].response.size());
        for (const Number number : record.binding(step))
            steps[step].origins.push_back(originOf(number));
        for (std::size_t row = 0; row < path[step].response.size(); ++row) {
            const FactId fact = (delivery++)->fact;
            steps[step].newRows.push_back(!record.initial(fact) && !seen[fact]);
            seen[fact] = true;
            for (std::size_t column = 0; column < record.row(fact).size(); ++column)
                returned.try_emplace(record.row(fact)[column], Origin{Origin::Kind::returned, step, row, column});
        }
    }
    return steps;
}

} // namespace accltl
