#include "automata/a_automaton.h"

#include "model/normal_form.h"
#include "support/sorted.h"

namespace accltl {
namespace {

/// As rootsOf gives them, but with the query before the access negated, as the pivot needs it.
std::vector<FormulaId> normalRoots(const Problem& problem, Formulas& formulas) {
    std::vector<FormulaId> roots = rootsOf(problem);
    if (problem.relevance)
        roots[roots.size() - 2] = formulas.negation(problem.relevance->before);
    return negationNormalForm(formulas, roots);
}

Table<MethodId, bool> lockedMethods(const Problem& problem) {
    const Schema& schema = *problem.schema;
    Table<MethodId, bool> locked(schema.methods.size());
    for (const MethodId method : schema.methods.ids())
        for (std::size_t slot = 0; problem.grounded && slot < schema.methods[method].inputs.size(); ++slot)
            if (!schema.finite(schema.input(method, slot).type))
                locked[method] = true;
    for (const Order& order : problem.orders)
        locked[order.later] = true;
    for (const Flow& flow : problem.flows)
        locked[flow.method] = true;
    return locked;
}

} // namespace

AAutomaton::AAutomaton(const Problem& problem, Budget& budget, std::size_t mostWays)
    : problem_(problem), budget_(budget), lease_(budget), mostWays_(mostWays), formulas_(problem.formulas),
      roots_(normalRoots(problem, formulas_)), guards_(problem, budget), frozenRun_(guards_, budget),
      locked_(lockedMethods(problem)) {
    classifyMethods();
    intern({conjunctsOf(formulas_, roots_.front()), problem.automaton ? problem.automaton->initial : 0,
            problem.relevance ? Zone::beforeAccess : Zone::afterAnswer});
}

void AAutomaton::classifyMethods() {
    Table<MethodId, bool> mentioned(problem_.schema->methods.size());
    for (const FormulaId id : formulas_.below(roots_))
        if (formulas_[id].op == Operator::sentence)
            for (const Conjunction& query : formulas_.sentence(id).alternatives)
                for (const Atom& atom : query.atoms)
                    if (atom.isBind())
                        mentioned[atom.method()] = true;
    const auto addClass = [&](const std::vector<MethodId>& methods) {
        classes_.push_back({methods, std::make_unique<Tableau>(context(), methods.front(), mostWays_)});
    };
    std::vector<MethodId> others;
    for (const MethodId method : mentioned.ids()) {
        if (mentioned[method])
            addClass({method});
        else
            others.push_back(method);
    }
    if (!others.empty())
        addClass(others);
}

const std::vector<EdgeId>& AAutomaton::edgesFrom(StateId state) {
    if (const auto known = outgoing_.find(state); known != outgoing_.end())
        return known->second;
    std::vector<AEdge> found;
    for (const Move& move : movesFrom((*this)[state])) {
        Lease lease(budget_);
        std::map<Way, std::vector<MethodId>> methodsByWay;
        for (const MethodClass& methodClass : classes_)
            for (Way& way : methodClass.tableau->waysOfAll(move.formulas)) {
                lease.grow(4 * sizeof(Way) + way.size() * sizeof(Demand) +
                           methodClass.methods.size() * sizeof(MethodId));
                std::ranges::copy(methodClass.methods, std::back_inserter(methodsByWay[std::move(way)]));
            }
        for (auto& [way, methods] : methodsByWay)
            if (const std::optional<AEdge> edge = edgeOf(state, move, way, std::move(methods)))
                found.push_back(*edge);
    }
    sortUnique(found);
    lease_.grow(3 * found.size() * sizeof(AEdge));
    std::vector<EdgeId>& ids = outgoing_[state];
    for (const AEdge& edge : found)
        ids.push_back(edges_.add(edge));
    return ids;
}

std::vector<AEdge> AAutomaton::edgesAllowed(StateId state, MethodId method, const Tableau::Filter& filter) {
    Tableau tableau(context(), method, mostWays_, &filter);
    std::vector<AEdge> found;
    for (const Move& move : movesFrom((*this)[state]))
        for (const Way& way : tableau.waysOfAll(move.formulas))
            if (const std::optional<AEdge> edge = edgeOf(state, move, way, {method}))
                found.push_back(*edge);
    return found;
}

bool AAutomaton::cut() const {
    return std::ranges::any_of(classes_, [](const MethodClass& methodClass) { return methodClass.tableau->cut(); });
}

std::vector<AAutomaton::Move> AAutomaton::movesFrom(const AState& state) const {
    std::vector<Move> zoneMoves{{{}, 0, state.zone, state.zone == Zone::unlocking ? Role::unlocked : Role::plain}};
    if (state.zone != Zone::afterAnswer) {
        const auto [access, lacking, answered] = std::tuple(roots_.end()[-3], roots_.end()[-2], roots_.back());
        if (state.zone == Zone::unlocking) {
            zoneMoves.push_back({{answered}, 0, Zone::afterAnswer, Role::unlocked});
        } else {
            zoneMoves.push_back({{access, lacking, answered}, 0, Zone::afterAnswer, Role::pivot});
            if (std::find(locked_.begin(), locked_.end(), true) != locked_.end())
                zoneMoves.push_back({{access, lacking}, 0, Zone::unlocking, Role::pivot});
        }
    }
    for (Move& move : zoneMoves)
        move.formulas.insert(move.formulas.end(), state.obligations.begin(), state.obligations.end());
    if (!problem_.automaton)
        return zoneMoves;

    std::vector<Move> moves;
    const std::vector<Automaton::Transition>& transitions = problem_.automaton->transitions;
    budget_.poll(1 + transitions.size() / 64);
    for (std::size_t i = 0; i < transitions.size(); ++i)
        if (transitions[i].source == state.written)
            for (Move move : zoneMoves) {
                move.formulas.push_back(roots_[1 + i]);
                move.written = transitions[i].target;
                moves.push_back(std::move(move));
            }
    return moves;
}

std::optional<AEdge> AAutomaton::edgeOf(StateId source, const Move& move, const Way& way,
                                        std::vector<MethodId> methods) {
    budget_.poll(1 + methods.size() / 32);
    if (move.role == Role::unlocked)
        std::erase_if(methods, [&](MethodId method) { return !locked_[method]; });
    if (methods.empty())
        return std::nullopt;
    std::ranges::sort(methods);
    Condition condition{std::move(methods), {}, move.role};
    AState target{{}, move.written, move.zone, move.zone == Zone::afterAnswer};
    target.accepting &= !problem_.automaton || problem_.automaton->states[move.written].accepting;
    for (const Demand& demand : way) {
        if (demand.kind == Demand::Kind::later)
            target.obligations.emplace_back(demand.subject);
        else if (demand.kind == Demand::Kind::nextStep)
            target.accepting = false;
        else
            condition.demands.push_back(demand);
    }
    const GuardId guard = guards_.intern(condition);
    if (!contradictory_.contains(guard))
        contradictory_.emplace(guard, frozenRun_.contradiction({&guard, 1}).has_value());
    if (contradictory_.at(guard))
        return std::nullopt;
    return AEdge{source, intern(std::move(target)), guard};
}

StateId AAutomaton::intern(AState state) {
    const auto [entry, added] = stateIds_.try_emplace(std::move(state), states_.size());
    if (added) {
        states_.add(&entry->first);
        lease_.grow(4 * sizeof(AState) + entry->first.obligations.size() * sizeof(FormulaId));
    }
    return entry->second;
}

} // namespace accltl
