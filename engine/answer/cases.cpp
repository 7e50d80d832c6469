// Reasoning by cases on invented values of finite types. A proof that treats such a value as unknown holds in all its
// cases, so it is tried first. Failing that, a probe settles the open values one by one. If the query still lacks its
// answer at the end, that is a counterexample. If it gains it on the way, the value settled last made the difference,
// and only that one is split. So values that play no part are never enumerated.

#include "answer/cases.h"

namespace accltl::answering {
namespace {

struct Progress {
    std::optional<std::vector<Number>> proof;
    bool ended = false;
};

Progress chaseFor(Chase& chase, std::size_t rounds) {
    chase.saturate();
    Progress progress{chase.proof()};
    for (; !progress.proof && !progress.ended && rounds > 0; --rounds) {
        progress.ended = !chase.advance();
        if (!progress.ended)
            progress.proof = chase.proof();
    }
    return progress;
}

} // namespace

CaseAnalysis analyseCases(Chase chase, std::size_t depth, const ProofVisitor& visit) {
    Progress progress = chaseFor(chase, depth);
    if (progress.proof) {
        visit(chase, *progress.proof);
        return {.proved = true};
    }
    const std::optional<Number> oldest = chase.openValue();
    if (!oldest)
        return progress.ended ? CaseAnalysis{.counterexample = std::move(chase)} : CaseAnalysis{};

    Number decisive = *oldest;
    {
        Chase probe = chase;
        for (std::size_t settled = 0; !progress.proof; ++settled) {
            const std::optional<Number> open = probe.openValue();
            if (!open && progress.ended)
                return {.counterexample = std::move(probe)};
            if (!open || settled == depth)
                return {};
            decisive = *open < chase.valueLimit() ? *open : *oldest;
            probe.assumeEqual(*open, probe.casesOf(*open).front().index);
            progress = chaseFor(probe, depth);
        }
    }

    bool proved = true;
    for (const ConstantId value : chase.casesOf(decisive)) {
        Chase branch = chase;
        branch.assumeEqual(decisive, value.index);
        CaseAnalysis analysis = analyseCases(std::move(branch), depth - 1, visit);
        if (analysis.counterexample)
            return analysis;
        proved &= analysis.proved;
    }
    return {.proved = proved};
}

} // namespace accltl::answering
