// A relaxation invents as many values as it likes. Merging those that a key forces together keeps every positive
// sentence without != true and every binding known, so it often gives a witness. The evaluator has the last word.

#include "decide/repair.h"

#include "replay/merger.h"
#include "replay/replay.h"
#include "replay/responses.h"
#include "support/picking.h"

#include <map>

namespace accltl {
namespace {

class KeyChase {
public:
    KeyChase(const Problem& problem, Budget& budget) : schema_(*problem.schema), budget_(budget), merger_(schema_) {
        for (const FunctionalDependency& dependency : problem.dependencies)
            dependencies_[dependency.relation].push_back(&dependency);
    }

    /// Nothing if two constants would have to merge.
    std::optional<Path> of(const Path& path) {
        for (std::size_t merges = 0; chase(path); merges = merger_.count())
            if (merger_.count() == merges)
                return merger_.merged(path);
        return std::nullopt;
    }

private:
    bool chase(const Path& path) {
        firstRows_.clear();
        bool consistent = true;
        for (const Fact& fact : schema_.facts)
            consistent &= chase(fact.relation, rowOf(schema_, fact));
        for (const Step& step : path)
            for (const Row& row : step.response)
                consistent &= chase(schema_.methods[step.method].relation, row);
        return consistent;
    }

    bool chase(RelationId relation, const Row& row) {
        budget_.poll();
        for (const FunctionalDependency* dependency : dependencies_[relation]) {
            Row left = itemsAt(row, dependency->left);
            const Row& first = firstRows_[dependency].try_emplace(merger_.merged(std::move(left)), row).first->second;
            for (const std::uint32_t position : dependency->right)
                if (!merger_.merge(first[position], row[position]))
                    return false;
        }
        return true;
    }

    const Schema& schema_;
    Budget& budget_;
    Merger merger_;
    std::unordered_map<RelationId, std::vector<const FunctionalDependency*>> dependencies_;
    std::unordered_map<const FunctionalDependency*, std::map<Row, Row>> firstRows_;
};

} // namespace

std::optional<Path> repaired(const Problem& problem, const Path& relaxed, Budget& budget) {
    const std::optional<Path> merged = KeyChase(problem, budget).of(relaxed);
    if (!merged)
        return std::nullopt;
    // A second round carries the rows of later responses back to the earlier ones that owe them.
    Path path = *merged;
    path.insert(path.end(), merged->begin(), merged->end());
    path = withRepeatedRows(*problem.schema, std::move(path));
    path.erase(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(merged->size()));
    return replay(problem, path, budget).fault ? std::nullopt : std::optional(std::move(path));
}

} // namespace accltl
