// Runs two procedures in turn, with ever more effort, on each alternative of the query. The chase finds every proof,
// and the counterexamples that it can finish. Beside it runs the search of shapes if the rules are guarded, which
// always ends, and otherwise a chase that is folded into a finite database, which may turn out to be a counterexample.

#include "answer/entailment.h"

#include "answer/cases.h"
#include "answer/obstacles.h"
#include "answer/shapes.h"

namespace accltl::answering {
namespace {

constexpr std::uint64_t firstEffort = 2'000;
/// The search of shapes is sure to end, so it gets this many times the effort of the chase.
constexpr std::uint64_t favourOfShapes = 8;
/// For finding the accesses of a query that the shapes show to be answerable.
constexpr std::uint64_t effortForSteps = 2'000'000;
/// The atoms that are implied within this many rounds are not blamed for a `no`.
constexpr int roundsForBlame = 4;
constexpr std::size_t anyDepth = std::numeric_limits<std::size_t>::max();

class Investigation {
public:
    /// Without a finding to fill in, only the verdict is sought.
    Investigation(const Query& query, const Theory& theory, std::size_t alternative, Finding* finding)
        : query_(query), theory_(theory), alternative_(alternative), finding_(finding) {}

    bool run(Budget& budget) {
        if (!theory_.invents) {
            depth_ = anyDepth;
            return chase(budget);
        }
        for (std::uint64_t effort = firstEffort;; effort *= 2) {
            if (const std::optional<bool> verdict = attempt(budget, effort, &Investigation::chase))
                return *verdict;
            if (!theory_.guarded) {
                if (attempt(budget, effort, &Investigation::fold))
                    return false;
            } else if (const auto verdict = attempt(budget, favourOfShapes * effort, &Investigation::shapes)) {
                if (*verdict && finding_ && !attempt(budget, effortForSteps, &Investigation::chase))
                    finding_->steps.addCrawl(theory_);
                return *verdict;
            }
        }
    }

private:
    std::optional<bool> attempt(Budget& budget, std::uint64_t effort, bool (Investigation::*procedure)(Budget&)) {
        Budget share(budget, {.effort = effort});
        try {
            return (this->*procedure)(share);
        } catch (const Exhausted& end) {
            if (end.limit != Limit::effort || budget.reached())
                throw;
            return std::nullopt;
        }
    }

    CanonicalInstance start(Budget& budget) const {
        return canonicalInstance(theory_, theory_.targets[alternative_], budget);
    }

    bool refuted(const CanonicalInstance& instance, const Chase& counterexample) {
        if (finding_)
            finding_->obstacles = obstaclesOf(query_, alternative_, instance, counterexample);
        return false;
    }

    bool chase(Budget& budget) {
        const CanonicalInstance instance = start(budget);
        for (;; depth_ *= 2) {
            Steps steps = finding_ ? finding_->steps : Steps();
            const CaseAnalysis analysis =
                analyseCases(instance.chase, depth_, [&](const Chase& proved, const std::vector<Number>& proof) {
                    if (finding_)
                        steps.addProof(proved, proof);
                });
            if (analysis.counterexample)
                return refuted(instance, *analysis.counterexample);
            if (analysis.proved) {
                if (finding_)
                    finding_->steps = std::move(steps);
                return true;
            }
        }
    }

    /// Returns only with a counterexample.
    bool fold(Budget& budget) {
        const CanonicalInstance instance = start(budget);
        for (;; ++freshRounds_) {
            Chase folded = instance.chase;
            folded.foldAfter(freshRounds_);
            const CaseAnalysis analysis = analyseCases(std::move(folded), anyDepth, [](const auto&, const auto&) {});
            if (analysis.counterexample)
                return refuted(instance, *analysis.counterexample);
        }
    }

    bool shapes(Budget& budget) {
        const CanonicalInstance instance = start(budget);
        std::optional<Chase> root = searchShapes(instance.chase);
        if (!root)
            return true;
        for (int round = 0; finding_ && round < roundsForBlame; ++round)
            root->advance();
        return refuted(instance, *root);
    }

    const Query& query_;
    const Theory& theory_;
    std::size_t alternative_;
    Finding* finding_;
    /// How far each kind of chase has got, so that the next attempt need not repeat the shallower ones.
    std::size_t depth_ = 16;
    std::size_t freshRounds_ = 0;
};

bool holdsOfEveryAlternative(const Question& question, Budget& budget, Finding* finding) {
    const Theory theory = theoryOf(question, budget);
    for (std::size_t alternative = 0; alternative < theory.targets.size(); ++alternative)
        if (!Investigation(question.query, theory, alternative, finding).run(budget))
            return false;
    return true;
}

} // namespace

Finding investigate(const Question& question, Budget& budget) {
    Finding finding;
    finding.answerable = holdsOfEveryAlternative(question, budget, &finding);
    return finding;
}

bool isAnswerable(const Question& question, Budget& budget) {
    return holdsOfEveryAlternative(question, budget, nullptr);
}

} // namespace accltl::answering
