// A row matters if it helps to match a CQ that has to hold, or supplies the binding of a step that matters. All other
// rows can be left out of a path: that makes no negated CQ true, and no step less unlocked. The steps of other methods
// then reveal nothing. They are replaced by steps of one method that is always allowed, or dropped.

#include "grounding/scope.h"

#include "grounding/pieces.h"

#include <algorithm>

namespace accltl::grounding {
namespace {

/// How many ways the binding can look to a piece.
std::size_t bindingsSeenBy(const Conjunction& piece, const Schema& schema) {
    std::size_t count = 1;
    if (const Atom* binding = bindingOf(piece))
        for (const Argument& argument : binding->arguments) {
            const Type& type = schema.types[piece.variables[argument.term.index].type];
            if (!type.finite())
                return unbounded;
            count = std::min(count * type.values.size(), huge);
        }
    return count;
}

class ScopeBuilder {
public:
    ScopeBuilder(const Problem& problem, Scope& scope)
        : problem_(problem), schema_(*problem.schema), scope_(scope), methodsOn_(schema_.methodsByRelation()),
          outputs_(schema_.types.size()), included_(schema_.methods.size()), revealed_(schema_.relations.size()),
          isSource_(schema_.relations.size()) {}

    void build() {
        indexSchema();
        for (const FormulaId id : scope_.demands.ids()) {
            const Demand demand = scope_.demands[id];
            if (problem_.formulas[id].op == Operator::sentence && (demand.holds > 0 || demand.fails > 0))
                for (const Conjunction& conjunction : problem_.formulas.sentence(id).alternatives)
                    add(conjunction, demand.holds);
        }
        close();
        addIdleMethods();
        std::ranges::sort(scope_.methods);
    }

private:
    void indexSchema() {
        for (const Order& order : problem_.orders)
            scope_.predecessors[order.later].push_back(order.first);
        for (const Flow& flow : problem_.flows)
            scope_.flows[flow.method].push_back(&flow);
        if (!problem_.grounded)
            return;
        for (const RelationId relation : schema_.relations.ids()) {
            std::vector<std::size_t> timesInput(schema_.relations[relation].columns.size());
            for (const MethodId method : methodsOn_[relation])
                for (const std::uint32_t position : schema_.methods[method].inputs)
                    ++timesInput[position];
            for (std::uint32_t position = 0; position < timesInput.size(); ++position)
                if (timesInput[position] < methodsOn_[relation].size())
                    outputs_[schema_.typeOf({relation, position})].push_back({relation, position});
        }
    }

    void add(const Conjunction& conjunction, std::size_t uses) {
        for (const Atom& atom : conjunction.atoms)
            if (atom.isBind())
                include(atom.method());
            else if (uses > 0)
                reveal(atom.relation());
        for (Conjunction& query : piecesOf(conjunction)) {
            const auto [entry, added] = pieceIds_.try_emplace(query, scope_.pieces.size());
            if (added)
                scope_.pieces.add({std::move(query)});
            Piece& piece = scope_.pieces[entry->second];
            piece.matches =
                std::min({sumOfCounts(piece.matches, uses), bindingsSeenBy(piece.query, schema_), scope_.horizon});
            scope_.piecesIn[&conjunction].push_back(entry->second);
        }
    }

    void include(MethodId method) {
        if (!included_[method])
            scope_.methods.push_back(method);
        included_[method] = true;
    }

    void reveal(RelationId relation) {
        if (!revealed_[relation])
            for (const MethodId method : methodsOn_[relation])
                include(method);
        revealed_[relation] = true;
    }

    void addSources(const std::vector<ColumnRef>& columns) {
        for (const ColumnRef column : columns) {
            if (!isSource_[column.relation] && !methodsOn_[column.relation].empty())
                scope_.sources.push_back(column.relation);
            isSource_[column.relation] = true;
            reveal(column.relation);
        }
    }

    /// Includes what the methods included so far may have to wait for.
    void close() {
        for (; closed_ < scope_.methods.size(); ++closed_) {
            const MethodId method = scope_.methods[closed_];
            for (const MethodId first : scope_.predecessors[method])
                include(first);
            std::size_t needs = scope_.flows[method].size();
            for (const Flow* flow : scope_.flows[method])
                addSources(flow->sources);
            for (const TypeId type : typesToKnow(method)) {
                ++needs;
                if (scope_.suppliers[type].empty())
                    addSources(scope_.suppliers[type] = outputs_[type]);
            }
            scope_.suppliersPerStep = std::max(scope_.suppliersPerStep, needs);
        }
    }

    std::vector<TypeId> typesToKnow(MethodId method) const {
        std::vector<TypeId> types;
        for (std::size_t slot = 0; problem_.grounded && slot < schema_.methods[method].inputs.size(); ++slot)
            if (const TypeId type = schema_.input(method, slot).type; !schema_.finite(type))
                types.push_back(type);
        return types;
    }

    void addIdleMethods() {
        if (scope_.methods.size() == schema_.methods.size())
            return;
        Table<TypeId, bool> known(schema_.types.size());
        for (const ConstantId constant : problem_.known)
            known[schema_.constants[constant].type] = true;
        std::optional<MethodId> alwaysAllowed;
        std::vector<MethodId> mayComeFirst;
        for (const MethodId method : schema_.methods.ids()) {
            if (included_[method] || !scope_.predecessors[method].empty() ||
                !std::ranges::all_of(typesToKnow(method), [&](TypeId type) -> bool { return known[type]; }))
                continue;
            if (scope_.flows[method].empty())
                alwaysAllowed = alwaysAllowed.value_or(method);
            else if (!schema_.facts.empty())
                mayComeFirst.push_back(method);
        }

        // A step that is always allowed is never unlocked, so it cannot stand in for one that is.
        const bool unlocks =
            problem_.relevance && (problem_.grounded || !problem_.flows.empty() || !problem_.orders.empty());
        if ((unlocks || !alwaysAllowed) && !ignoresIdleSteps(problem_)) {
            for (const MethodId method : schema_.methods.ids())
                include(method);
        } else if (alwaysAllowed) {
            include(*alwaysAllowed);
            return;
        }
        for (const MethodId method : mayComeFirst)
            include(method);
        close();
    }

    const Problem& problem_;
    const Schema& schema_;
    Scope& scope_;
    Table<RelationId, std::vector<MethodId>> methodsOn_;
    Table<TypeId, std::vector<ColumnRef>> outputs_;
    std::unordered_map<Conjunction, PieceId> pieceIds_;
    Table<MethodId, bool> included_;
    Table<RelationId, bool> revealed_;
    Table<RelationId, bool> isSource_;
    std::size_t closed_ = 0;
};

} // namespace

Scope::Scope(const Problem& problem)
    : demands(demandsOf(problem)), horizon(horizonOf(problem)), predecessors(problem.schema->methods.size()),
      flows(problem.schema->methods.size()), suppliers(problem.schema->types.size()) {
    ScopeBuilder(problem, *this).build();
}

std::size_t Scope::enoughCopies() const {
    std::size_t copies = std::max<std::size_t>(1, enoughSuppliers());
    for (const Piece& piece : pieces)
        copies = std::max(copies, piece.matches);
    return copies;
}

std::size_t Scope::stepsCoveredBy(std::size_t copies) const {
    return sources.empty() ? copies : std::min(copies, 1 + copies / suppliersPerStep);
}

std::size_t Scope::enoughSuppliers() const {
    if (sources.empty())
        return 0;
    return horizon == unbounded ? unbounded : (horizon - 1) * suppliersPerStep;
}

} // namespace accltl::grounding
