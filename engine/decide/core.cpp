// A core is first grown from nothing: a path that exists under the constraints chosen so far names, by breaking them,
// the ones to add. That ends after a few searches however many constraints there are. Then it is pruned, by halves
// before single constraints. Each path found also proves that every set which it does not break is too weak.

#include "decide/core.h"

#include "decide/path_search.h"
#include "replay/breach.h"
#include "replay/truth.h"
#include "support/sorted.h"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <stdexcept>

namespace accltl {
namespace {

using Constraints = std::vector<ConstraintId>;

Constraints lessThose(const Constraints& all, const Constraints& some) {
    Constraints rest;
    std::ranges::set_difference(all, some, std::back_inserter(rest));
    return rest;
}

Breach::Kind kindOfBreach(const Constraint& constraint) {
    constexpr std::array kinds{Breach::Kind::property, Breach::Kind::disjointness, Breach::Kind::dependency,
                               Breach::Kind::order, Breach::Kind::flow};
    return kinds[constraint.rule.index()];
}

class CoreFinder {
public:
    CoreFinder(const Specification& specification, const Check& check, const Problem& problem, std::uint64_t effort,
               Budget& budget, Core& core)
        : specification_(specification), check_(check), problem_(problem), effort_(effort), budget_(budget),
          core_(core) {
        for (const ConstraintId id : constraintsOf(specification, check))
            byKind_[kindOfBreach(specification.constraints[id])].push_back(id);
    }

    void grow() {
        for (Constraints chosen; chosen.size() < core_.constraints.size();) {
            if (suffice(chosen) != Verdict::no)
                return;
            chosen.insert(chosen.end(), brokenSets_.back().begin(), brokenSets_.back().end());
            std::ranges::sort(chosen);
        }
    }

    void prune() {
        Constraints& kept = core_.constraints;
        for (std::size_t size = std::max<std::size_t>(std::bit_ceil(kept.size()) / 2, 1); size > 0; size /= 2)
            for (std::size_t end = kept.size(); end > 0;) {
                const std::size_t begin = end - std::min(size, end);
                Constraints rest = kept;
                rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(begin),
                           rest.begin() + static_cast<std::ptrdiff_t>(end));
                if (suffice(rest) == Verdict::unknown && size == 1)
                    core_.minimal = false;
                end = begin;
            }
    }

private:
    /// Constraints that do suffice become the core.
    Verdict suffice(const Constraints& chosen) {
        budget_.poll(1 + specification_.constraints.size() / 16 + brokenSets_.size() / 16);
        const auto isChosen = [&](ConstraintId id) { return std::ranges::binary_search(chosen, id); };
        const auto isObeyed = [&](const Constraints& broken) { return std::ranges::none_of(broken, isChosen); };
        if (std::ranges::any_of(brokenSets_, isObeyed))
            return Verdict::no;
        const Problem weaker = problemOf(specification_, keepingOnly(specification_, check_, chosen));
        const Finding finding = tryFindPath(weaker, effort_, budget_);
        if (finding.impossible) {
            core_.constraints = chosen;
            return Verdict::yes;
        }
        if (!finding.path)
            return Verdict::unknown;
        brokenSets_.push_back(brokenBy(*finding.path));
        return Verdict::no;
    }

    Constraints brokenBy(const Path& path) {
        Constraints broken;
        for (const Breach& breach : breachesOf(problem_, path, budget_))
            broken.push_back(byKind_[breach.kind].at(breach.rule));
        const Constraints& ofFormulas = byKind_[Breach::Kind::property];
        std::vector<FormulaId> formulas;
        for (const ConstraintId id : ofFormulas)
            formulas.push_back(std::get<FormulaId>(specification_.constraints[id].rule));
        if (!formulas.empty()) {
            const Truths truths = truthsOf(*problem_.schema, specification_.formulas, formulas, path, {}, budget_);
            for (std::size_t i = 0; i < formulas.size(); ++i)
                if (!truths.at(formulas[i], 0))
                    broken.push_back(ofFormulas[i]);
        }
        if (broken.empty())
            throw std::logic_error("a path was found after it was proved that there is none");
        sortUnique(broken);
        return broken;
    }

    const Specification& specification_;
    const Check& check_;
    const Problem& problem_;
    std::uint64_t effort_;
    Budget& budget_;
    Core& core_;
    /// The constraints behind the problem's lists of rules.
    std::map<Breach::Kind, Constraints> byKind_;
    /// For each path found so far, the constraints that it breaks.
    std::vector<Constraints> brokenSets_;
};

} // namespace

std::vector<ConstraintId> liftableConstraints(const Specification& specification, const Check& check) {
    Constraints liftable = constraintsOf(specification, check);
    if (check.kind == CheckKind::relevant)
        std::erase_if(liftable, [&](ConstraintId id) {
            const auto& rule = specification.constraints[id].rule;
            return std::holds_alternative<Flow>(rule) || std::holds_alternative<Order>(rule);
        });
    return liftable;
}

Check keepingOnly(const Specification& specification, Check check, const std::vector<ConstraintId>& kept) {
    const Constraints lifted = lessThose(liftableConstraints(specification, check), kept);
    check.without.insert(check.without.end(), lifted.begin(), lifted.end());
    return check;
}

Core findCore(const Specification& specification, const Check& check, const Problem& problem, std::uint64_t effort,
              Budget& budget) {
    Core core{liftableConstraints(specification, check)};
    try {
        CoreFinder finder(specification, check, problem, effort, budget, core);
        finder.grow();
        finder.prune();
    } catch (const Exhausted&) {
        core.minimal = core.constraints.empty();
    }
    return core;
}

} // namespace accltl
