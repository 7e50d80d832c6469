#include "stages/outline.h"

#include "automata/run.h"
#include "automata/wording.h"
#include "replay/truth.h"
#include "stages/listing.h"
#include "stages/stage_search.h"
#include "support/sorted.h"

namespace accltl {
namespace {

/// Of the rules of one stage, and of its patterns.
constexpr std::size_t mostLinesListed = 400;

class StagesOutliner {
public:
    StagesOutliner(const Problem& problem, std::size_t mostStages, std::size_t mostWays, Budget& budget)
        : mostStages_(mostStages), budget_(budget), automaton_(problem, budget, mostWays), catalogue_(problem),
          wording_(automaton_) {}

    /// Cuts the witness's run where it leaves a component, and where a query falls that the loop phase negates.
    StagesOutline ofWitness(const Path& witness) && {
        const Run run = runOn(automaton_, witness, budget_);
        nameStates(run);
        std::map<StateId, std::size_t> lastVisit;
        for (std::size_t step = 0; step < run.edges.size(); ++step)
            lastVisit[run.edges[step].source] = step;
        Skeleton skeleton;
        std::size_t first = 0;
        std::size_t returnsUntil = 0;
        std::size_t nextFall = run.edges.size() - 1;
        for (std::size_t step = 0; step < run.edges.size() && !outline_.cut; ++step) {
            returnsUntil = std::max(returnsUntil, lastVisit[run.edges[step].source]);
            const std::size_t ownFall = fallOf(automaton_.guards()[run.edges[step].guard], witness, run);
            if (step < returnsUntil && step < std::min(nextFall, ownFall)) {
                nextFall = std::min(nextFall, ownFall);
                continue;
            }
            const std::vector<AEdge> loops(&run.edges[first], &run.edges[step]);
            skeleton.push_back(stageWith(loops, run.edges[step]));
            add(loops, run.edges[step], skeleton.size() > 1 ? std::optional(skeleton.size() - 2) : std::nullopt);
            outline_.stages.back().firstStep = std::exchange(first, step + 1);
            outline_.stages.back().endStep = first;
            outline_.cut = skeleton.size() == mostStages_ && first < run.edges.size();
            nextFall = run.edges.size() - 1;
        }
        if (!skeleton.empty())
            list(skeleton, 0, 0);
        return std::move(outline_);
    }

    StagesOutline ofSearch() && {
        nameStates({});
        StageSearch search(automaton_, catalogue_, budget_);
        while (search.tried().size() <= mostStages_ && search.advance()) {
        }
        std::map<const StageSearch::Prefix*, std::size_t> numbers;
        for (const StageSearch::Prefix* prefix : search.tried()) {
            if ((outline_.cut = numbers.size() == mostStages_))
                break;
            std::vector<AEdge> loops;
            for (const EdgeId loop : prefix->leg.loops)
                loops.push_back(automaton_[loop]);
            add(loops, automaton_[prefix->leg.step],
                prefix->parent != nullptr ? std::optional(numbers.at(prefix->parent)) : std::nullopt);
            numbers[prefix] = outline_.stages.size() - 1;
            list(skeletonOf(itineraryOf(*prefix), automaton_), prefix->length - 1, numbers[prefix]);
            if (!*prefix->feasible)
                outline_.stages.back().blocked = obstacle(prefix->blockers);
        }
        if (outline_.stages.empty())
            outline_.absence =
                Message::tr("No stage had to be tried: the guards contradict each other on every way to an "
                            "accepting state. See the Automaton view.");
        return std::move(outline_);
    }

private:
    /// In the order of the automaton's outline, so that both views call a state the same.
    void nameStates(const Run& run) {
        wording_.nameOf(AAutomaton::initial);
        for (const AEdge& edge : run.edges)
            wording_.nameOf(edge.target);
        for (std::size_t state = 0; run.edges.empty() && state < automaton_.stateCount(); ++state)
            for (const EdgeId edge : automaton_.edgesFrom(StateId(state)))
                wording_.nameOf(automaton_[edge].target);
    }

    /// The first step after which one of the guard's downfalls is true.
    std::size_t fallOf(const Guard& guard, const Path& witness, const Run& run) {
        std::size_t earliest = witness.size();
        for (const ConjunctionId downfall : guard.downfalls) {
            const auto [fall, added] = falls_.try_emplace(downfall, 0);
            if (added) {
                Formulas formulas;
                const FormulaId query = formulas.make(Sentence{{automaton_.guards().conjunctions()[downfall]}});
                const Truths truths = truthsOf(catalogue_.schema, formulas, {query}, witness, run.parameters, budget_);
                while (fall->second < witness.size() && !truths.at(query, fall->second))
                    ++fall->second;
            }
            earliest = std::min(earliest, fall->second);
        }
        return earliest;
    }

    static Stage stageWith(const std::vector<AEdge>& loops, const AEdge& step) {
        Stage stage{.step = step.guard};
        for (const AEdge& loop : loops)
            stage.loops.push_back(loop.guard);
        sortUnique(stage.loops);
        return stage;
    }

    void add(std::vector<AEdge> loops, const AEdge& step, std::optional<std::size_t> parent) {
        sortUnique(loops);
        StagesOutline::Stage stage{parent, {wording_.nameOf(step.source)}};
        for (const AEdge& loop : loops) {
            budget_.poll(16);
            stage.states.push_back(wording_.nameOf(loop.source));
            stage.loops.push_back(wording_.textOf(loop));
        }
        sortUnique(stage.states);
        stage.crossing = wording_.textOf(step);
        stage.methods = wording_.methodsOf(automaton_.guards()[step.guard]);
        outline_.stages.push_back(std::move(stage));
    }

    /// Gives the skeleton's stages from `first` on their rules and patterns. The outline has them from `place` on.
    void list(const Skeleton& skeleton, std::size_t first, std::size_t place) {
        Lease lease(budget_);
        Rules rules = rulesOf(skeleton, automaton_.guards(), catalogue_, lease, budget_);
        const std::vector<Prohibition> prohibitions =
            addPatterns(rules, skeleton, automaton_.guards(), catalogue_, budget_);
        const Listing listing(rules, catalogue_);
        const auto append = [&](Tag tag, auto member, const auto& item) {
            const std::size_t stage = tag == 0 ? 0 : stageOf(tag);
            if (stage < first)
                return;
            budget_.poll(16);
            std::vector<std::string>& lines = outline_.stages[place + stage - first].*member;
            if (lines.size() <= mostLinesListed)
                lines.push_back(lines.size() < mostLinesListed ? listing.textOf(item) : "…");
        };
        for (const datalog::Rule& rule : rules.program.rules)
            append(rules.predicates[rule.head.predicate].tag, &StagesOutline::Stage::rules, rule);
        for (std::size_t i = 0; i < prohibitions.size(); ++i)
            append(prohibitions[i].tag, &StagesOutline::Stage::patterns, rules.program.patterns[i]);
    }

    Message obstacle(const std::vector<Prohibition>& blockers) const {
        if (blockers.empty())
            return Message::tr("No accesses that are allowed up to here can reveal what the crossing step needs.");
        const Prohibition& main = *std::ranges::min_element(blockers, {}, &Prohibition::kind);
        std::vector<std::string> names;
        for (const Prohibition& blocker : blockers)
            if (blocker.kind == main.kind && main.kind != Prohibition::Kind::differ)
                names.push_back(main.kind <= Prohibition::Kind::clash
                                    ? wording_.textOf(ConjunctionId(blocker.subject))
                                    : catalogue_.schema.methods[MethodId(blocker.subject)].name);
        sortUnique(names);
        const Message subjects = Message::list(names);
        switch (main.kind) {
        case Prohibition::Kind::negated:
            return Message::tr("The ways through this stage make true what has to stay false: %1.", subjects);
        case Prohibition::Kind::clash:
            return Message::tr("The ways through this stage put one value in disjoint columns: %1.", subjects);
        case Prohibition::Kind::exact:
        case Prohibition::Kind::idempotent:
            return Message::tr("A row would come after an access by %1 that had to return it.", subjects);
        case Prohibition::Kind::unlocked:
            return Message::tr("The access does not unlock %1: that was allowed before it.", subjects);
        case Prohibition::Kind::differ:
            break;
        }
        return Message::tr("The steps up to here ask for values to be both equal and different.");
    }

    std::size_t mostStages_;
    Budget& budget_;
    AAutomaton automaton_;
    Catalogue catalogue_;
    Wording wording_;
    std::map<ConjunctionId, std::size_t> falls_;
    StagesOutline outline_;
};

} // namespace

StagesOutline outlineStages(const Problem& problem, const Path& witness, std::size_t mostStages, Budget& budget) {
    StagesOutliner outliner(problem, mostStages, witness.empty() ? WayAlgebra::unlimited : mostWaysDrawn, budget);
    return witness.empty() ? std::move(outliner).ofSearch() : std::move(outliner).ofWitness(witness);
}

} // namespace accltl
