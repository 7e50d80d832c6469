// A relaxation invents as many values as it likes. Merging those that a key forces together keeps every positive
// sentence without != true and every binding known, so it often gives a witness. The evaluator has the last word.

#include "decide/repair.h"

#include "replay/replay.h"
#include "replay/responses.h"

#include <map>

namespace accltl {
namespace {

class KeyMerger {
public:
    KeyMerger(const Problem& problem, Budget& budget) : schema_(*problem.schema), budget_(budget) {
        for (const FunctionalDependency& dependency : problem.dependencies)
            dependencies_[dependency.relation].push_back(&dependency);
    }

    /// False if two constants would have to merge.
    bool merge(Path& path) {
        for (std::size_t merges = 0; chase(path); merges = replacements_.size()) {
            if (replacements_.size() == merges)
                return true;
            for (Step& step : path) {
                step.binding = resolved(std::move(step.binding));
                for (Row& row : step.response)
                    row = resolved(std::move(row));
            }
        }
        return false;
    }

private:
    bool chase(const Path& path) {
        firstRows_.clear();
        bool consistent = true;
        for (const Fact& fact : schema_.facts) {
            Row row;
            for (const ConstantId constant : fact.row)
                row.push_back(schema_.constants[constant]);
            consistent &= chase(fact.relation, row);
        }
        for (const Step& step : path)
            for (const Row& row : step.response)
                consistent &= chase(schema_.methods[step.method].relation, row);
        return consistent;
    }

    bool chase(RelationId relation, const Row& row) {
        budget_.poll();
        for (const FunctionalDependency* dependency : dependencies_[relation]) {
            Row left;
            for (const std::uint32_t position : dependency->left)
                left.push_back(row[position]);
            const Row& first = firstRows_[dependency].try_emplace(resolved(std::move(left)), row).first->second;
            for (const std::uint32_t position : dependency->right)
                if (!unify(resolved(first[position]), resolved(row[position])))
                    return false;
        }
        return true;
    }

    bool unify(const Value& earlier, const Value& later) {
        if (earlier == later)
            return true;
        if (!schema_.constants.find(later))
            return replacements_.emplace(later, earlier).second;
        return !schema_.constants.find(earlier) && replacements_.emplace(earlier, later).second;
    }

    Value resolved(Value value) const {
        for (auto next = replacements_.find(value); next != replacements_.end(); next = replacements_.find(value))
            value = next->second;
        return value;
    }

    Row resolved(Row row) const {
        for (Value& value : row)
            value = resolved(std::move(value));
        return row;
    }

    const Schema& schema_;
    Budget& budget_;
    std::unordered_map<RelationId, std::vector<const FunctionalDependency*>> dependencies_;
    std::unordered_map<const FunctionalDependency*, std::map<Row, Row>> firstRows_;
    std::unordered_map<Value, Value> replacements_;
};

} // namespace

std::optional<Path> repaired(const Problem& problem, Path path, Budget& budget) {
    if (!KeyMerger(problem, budget).merge(path))
        return std::nullopt;
    // A second round carries the rows of later responses back to the earlier ones that owe them.
    Path twice = path;
    twice.insert(twice.end(), path.begin(), path.end());
    twice = withRepeatedRows(*problem.schema, std::move(twice));
    path.assign(twice.begin() + static_cast<std::ptrdiff_t>(path.size()), twice.end());
    return replay(problem, path, budget).fault ? std::nullopt : std::optional(std::move(path));
}

} // namespace accltl
