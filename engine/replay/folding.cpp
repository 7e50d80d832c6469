// A search invents a new value wherever it may, so it learns a street from one row and a postcode from another.
// Folding tries to make two rows or two steps the same, and to bind a declared value instead of one that has to be
// fetched. Each try is a whole replay, so only short paths, and neighbours within a response, are tried.

#include "replay/folding.h"

#include "replay/merger.h"
#include "replay/provenance.h"
#include "replay/replay.h"
#include "replay/responses.h"

#include <algorithm>

namespace accltl::evaluator {
namespace {

constexpr std::size_t mostStepsToFold = 8;
constexpr std::size_t mostPartners = 4;

template <class Item>
void eraseAt(std::vector<Item>& items, std::size_t index) {
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
}

class Folder {
public:
    Folder(const Problem& problem, Path& witness, Budget& budget)
        : problem_(problem), schema_(*problem.schema), path_(witness), budget_(budget),
          short_(witness.size() <= mostStepsToFold) {}

    bool fold() {
        bool folded = false;
        for (std::size_t step = path_.size(); step-- > 0;)
            for (std::size_t row = path_[step].response.size(); row-- > 0;)
                folded |= row < path_[step].response.size() && foldRow(step, row);
        for (std::size_t step = path_.size(); short_ && step-- > 0;)
            folded |= foldStep(step);
        return folded || (short_ && problem_.grounded && bindDeclaredValue());
    }

private:
    bool foldRow(std::size_t step, std::size_t row) {
        std::size_t partners = 0;
        for (std::size_t other = step + 1; other-- > (short_ ? 0 : step);) {
            if (schema_.methods[path_[other].method].relation != schema_.methods[path_[step].method].relation)
                continue;
            for (std::size_t i = other == step ? row : path_[other].response.size(); i-- > 0;) {
                if (++partners > mostPartners)
                    return false;
                Merger merger(schema_);
                if (merger.merge(path_[other].response[i], path_[step].response[row]) && merger.count() > 0 &&
                    adoptWithoutRow(merger, step, row))
                    return true;
            }
        }
        return false;
    }

    bool foldStep(std::size_t step) {
        for (std::size_t other = 0; other < step; ++other) {
            Merger merger(schema_);
            if (path_[other].method != path_[step].method || !merger.merge(path_[other].binding, path_[step].binding) ||
                merger.count() == 0)
                continue;
            Path trial = merger.merged(path_);
            std::ranges::move(trial[step].response, std::back_inserter(trial[other].response));
            eraseAt(trial, step);
            if (adopt(std::move(trial)))
                return true;
        }
        return false;
    }

    bool bindDeclaredValue() {
        const std::vector<StepProvenance> steps = provenanceOf(problem_, path_, budget_);
        for (std::size_t step = 0; step < path_.size(); ++step)
            for (std::size_t slot = 0; slot < path_[step].binding.size(); ++slot) {
                const Origin& origin = steps[step].origins[slot];
                if (origin.kind == Origin::Kind::returned && replaceByDeclared(path_[step].binding[slot], origin))
                    return true;
            }
        return false;
    }

    bool replaceByDeclared(const Value& fetched, const Origin& origin) {
        std::size_t partners = 0;
        for (const ConstantId known : problem_.known) {
            if (schema_.constants[known].type != fetched.type)
                continue;
            Merger merger(schema_);
            if (++partners > mostPartners || !merger.merge(schema_.constants[known], fetched))
                return false;
            if (adoptWithoutRow(merger, origin.step, origin.row))
                return true;
        }
        return false;
    }

    bool adoptWithoutRow(const Merger& merger, std::size_t step, std::size_t row) {
        Path trial = merger.merged(path_);
        eraseAt(trial[step].response, row);
        return adopt(std::move(trial));
    }

    bool adopt(Path trial) {
        budget_.poll(8 * trial.size());
        trial = withRepeatedRows(schema_, std::move(trial));
        if (replay(problem_, trial, budget_).fault)
            return false;
        path_ = std::move(trial);
        return true;
    }

    const Problem& problem_;
    const Schema& schema_;
    Path& path_;
    Budget& budget_;
    bool short_;
};

} // namespace

bool fold(const Problem& problem, Path& witness, Budget& budget) {
    return Folder(problem, witness, budget).fold();
}

} // namespace accltl::evaluator
