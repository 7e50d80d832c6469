#include "decide/decide.h"

#include "decide/branching/search.h"
#include "decide/core.h"
#include "decide/reasons.h"
#include "decide/warnings.h"
#include "replay/tidy.h"

#include <new>
#include <stdexcept>

namespace accltl {
namespace {

/// What follows a verdict may take so much effort, and so many times what the verdict took.
struct Allowance {
    std::uint64_t floor = 0;
    std::uint64_t factor = 0;
};

constexpr Allowance forTidying{100'000, 1};
constexpr Allowance forOneSearch{500'000, 3};
constexpr Allowance forTheCore{3'000'000, 8};

class Decision {
public:
    Decision(const Specification& specification, const Check& check, Budget& budget, Detail detail)
        : specification_(specification), check_(check), budget_(budget), detail_(detail) {}

    Result make() && {
        const Seconds start = budget_.elapsed();
        // Whatever goes wrong after the verdict only cuts its explanation short.
        try {
            decideByKind();
        } catch (const Exhausted& exhausted) {
            giveUp(exhausted.limit);
        } catch (const std::bad_alloc&) {
            giveUp(Limit::memory);
        } catch (const std::exception& error) {
            reportError(error.what());
        }
        result_.time = budget_.elapsed() - start;
        result_.phases = std::move(log_.phases);
        return std::move(result_);
    }

private:
    void decideByKind() {
        if (check_.kind == CheckKind::answerable)
            return decideAnswerability();
        if (detail_ == Detail::full)
            result_.classification = classify(specification_, check_);
        budget_.poll();
        if (check_.kind == CheckKind::possible)
            return decidePossibility();
        const std::uint64_t effortBefore = budget_.effortSpent();
        const Problem problem = problemOf(specification_, check_);
        std::optional<Path> path = findPath(problem, budget_, log_);
        effortOfVerdict_ = budget_.effortSpent() - effortBefore;
        if (path)
            acceptPath(problem, std::move(*path));
        else
            acceptNoPath(problem);
    }

    void decideAnswerability() {
        const PhaseTimer timer(log_, Message::tr("Chase"));
        result_.answerability = decideAnswerable(specification_, specification_.queries[check_.query], budget_);
        result_.reason = result_.answerability->reason;
        result_.verdict = result_.answerability->verdict;
    }

    void decidePossibility() {
        if (detail_ == Detail::full)
            warn(warningOfIgnoredRules(specification_, check_));
        result_.tree = findTree(specification_, check_, budget_, log_);
        result_.reason = reasonForTree(specification_, check_, result_.tree);
        result_.verdict = result_.tree ? Verdict::yes : Verdict::no;
    }

    void acceptPath(const Problem& problem, Path path) {
        const PhaseTimer timer(log_, Message::tr("Tidying the witness"));
        result_.reason = reasonForPath(specification_, check_, path, std::nullopt);
        result_.verdict = verdictWithPath(check_.kind);
        if (detail_ == Detail::full) {
            Budget share(budget_, {.effort = effort(forTidying)});
            path = tidied(problem, result_.witness.emplace(std::move(path)), share);
        }
        if (path == result_.witness && !problem.relevance)
            return;
        const Replay replayed = replay(problem, path, budget_);
        if (replayed.fault)
            throw std::logic_error("a tidied witness does not replay: " + replayed.fault->message.text());
        result_.reason = reasonForPath(specification_, check_, path, replayed.relevantSteps);
        if (detail_ == Detail::full)
            result_.witness = std::move(path);
    }

    void acceptNoPath(const Problem& problem) {
        const PhaseTimer timer(log_, Message::tr("Explaining the verdict"));
        std::optional<Guess> guess = check_.grounded ? plainGuess(specification_, check_, problem) : std::nullopt;
        result_.reason = reasonForNoPath(specification_, check_, std::nullopt, guess);
        if (detail_ == Detail::full)
            result_.core = Core{liftableConstraints(specification_, check_), false};
        result_.verdict = verdictWithPath(check_.kind) == Verdict::yes ? Verdict::no : Verdict::yes;
        if (detail_ != Detail::full)
            return;
        const std::uint64_t search = effort(forOneSearch);
        Budget share(budget_, {.effort = effort(forTheCore)});
        // What plainGuess finds needs no constraint.
        result_.core = guess ? Core() : findCore(specification_, check_, problem, search, share);
        result_.reason = reasonForNoPath(specification_, check_, result_.core, guess);
        warn(warningOfNoPath(specification_, check_, problem, search, budget_));
        if (check_.grounded && !guess) {
            const Check essential = keepingOnly(specification_, check_, result_.core->constraints);
            guess = findGuess(problemOf(specification_, essential), search, budget_);
            result_.reason = reasonForNoPath(specification_, check_, result_.core, guess);
        }
    }

    void giveUp(Limit limit) {
        if (result_.verdict != Verdict::unknown)
            return;
        result_.limit = limit;
        result_.reason = reasonForUnknown(limit, result_.classification, log_);
    }

    /// The evidence may contradict the verdict, so none of it is kept.
    void reportError(const std::string& what) {
        result_ = {.reason = Message::tr("An internal error kept the check from being decided: %1", what),
                   .classification = result_.classification};
    }

    void warn(std::optional<Diagnostic> warning) {
        if (warning)
            result_.warnings.push_back(std::move(*warning));
    }

    std::uint64_t effort(Allowance allowance) const { return allowance.floor + allowance.factor * effortOfVerdict_; }

    const Specification& specification_;
    const Check& check_;
    Budget& budget_;
    Detail detail_;
    std::uint64_t effortOfVerdict_ = 0;
    SearchLog log_;
    Result result_;
};

} // namespace

Result decide(const Specification& specification, const Check& check, Budget& budget, Detail detail) {
    return Decision(specification, check, budget, detail).make();
}

} // namespace accltl
