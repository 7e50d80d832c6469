// Most accesses are relevant for the plainest of reasons. Learn one value for each input that will be needed. Make the
// access, and let it return a row of new values. Feed one of them to the next method of a shortest chain, and so on,
// until a method returns a row for an atom of the query. The sketch ignores the constraints; the replay does not.

#include "design/sketch.h"

#include "model/inventor.h"
#include "replay/replay.h"
#include "replay/responses.h"

#include <algorithm>
#include <map>

namespace accltl {
namespace {

class Sketch {
public:
    Sketch(const Problem& problem, const Prospects& prospects)
        : schema_(*problem.schema), prospects_(prospects), inventor_(schema_) {
        for (const ConstantId value : problem.known)
            samples_.try_emplace(schema_.constants[value].type, schema_.constants[value]);
    }

    /// The chain ends in a row for the atom `last`. The other atoms get theirs before the chain, or after it.
    Path draw(const std::vector<Feed>& chain, MethodId first, const Conjunction& alternative, const Atom& last,
              bool othersFirst) && {
        std::vector<std::pair<MethodId, const Atom*>> others;
        for (const Atom& atom : alternative.atoms) {
            const auto method = std::ranges::find(prospects_.reach.order, atom.relation(),
                                                  [&](MethodId id) { return schema_.methods[id].relation; });
            if (&atom != &last && method != prospects_.reach.order.end())
                others.emplace_back(*method, &atom);
        }

        std::vector<TypeId> inputs;
        addInputTypes(inputs, first);
        for (const Feed& link : chain)
            addInputTypes(inputs, link.target, link.slot);
        for (std::size_t i = 0; othersFirst && i < others.size(); ++i)
            addInputTypes(inputs, others[i].first);
        learn(std::move(inputs));

        const auto revealOthers = [&] {
            for (const auto& other : others)
                access(other.first, other.second);
        };
        if (othersFirst)
            revealOthers();
        access(first, chain.empty() ? &last : nullptr);
        for (const Feed& link : chain)
            access(link.target, &link == &chain.back() ? &last : nullptr, &link);
        if (!othersFirst)
            revealOthers();
        return withRepeatedRows(schema_, std::move(path_));
    }

private:
    void addInputTypes(std::vector<TypeId>& types, MethodId method, std::optional<std::uint32_t> fedSlot = {}) const {
        for (std::uint32_t slot = 0; slot < schema_.methods[method].inputs.size(); ++slot)
            if (slot != fedSlot)
                types.push_back(schema_.input(method, slot).type);
    }

    /// Makes the accesses after which each of the types has a sample.
    void learn(std::vector<TypeId> types) {
        Table<MethodId, bool> needed(schema_.methods.size());
        for (std::size_t next = 0; next < types.size(); ++next)
            if (const auto supplier = prospects_.reach.suppliers[types[next]]; supplier && !needed[*supplier]) {
                needed[*supplier] = true;
                addInputTypes(types, *supplier);
            }
        for (const MethodId method : prospects_.reach.order)
            if (needed[method])
                access(method, nullptr);
    }

    Value someValue(TypeId type, bool isInput) {
        if (schema_.finite(type))
            return schema_.constants[schema_.types[type].values.front()];
        const auto sample = samples_.find(type);
        return isInput && sample != samples_.end() ? sample->second : inventor_.invent(type);
    }

    /// Adds a step that returns one row, which fits the atom, and takes an input from the previous step's row.
    void access(MethodId id, const Atom* atom, const Feed* link = nullptr) {
        const Method& method = schema_.methods[id];
        const std::vector<Column>& columns = schema_.relations[method.relation].columns;
        std::vector<std::optional<Term>> terms(columns.size());
        for (std::size_t i = 0; atom && i < atom->arguments.size(); ++i)
            terms[atom->arguments[i].position] = atom->arguments[i].term;

        Row row(columns.size());
        std::vector<bool> filled(columns.size());
        const auto fill = [&](std::uint32_t position, const Value& wanted) {
            if (filled[position])
                return;
            filled[position] = true;
            const std::optional<Term> term = terms[position];
            row[position] = !term                ? wanted
                            : term->isConstant() ? schema_.constants[ConstantId(term->index)]
                                                 : assignment_.try_emplace(*term, wanted).first->second;
        };
        if (link)
            fill(method.inputs[link->slot], path_.back().response.front()[link->column]);
        Step step{.method = id};
        for (const std::uint32_t input : method.inputs) {
            fill(input, someValue(columns[input].type, true));
            step.binding.push_back(row[input]);
        }
        for (std::uint32_t position = 0; position < columns.size(); ++position) {
            fill(position, someValue(columns[position].type, false));
            samples_.try_emplace(columns[position].type, row[position]);
        }
        step.response.push_back(std::move(row));
        path_.push_back(std::move(step));
    }

    const Schema& schema_;
    const Prospects& prospects_;
    Inventor inventor_;
    /// A known value of each type that has one.
    std::map<TypeId, Value> samples_;
    std::map<Term, Value> assignment_;
    Path path_;
};

} // namespace

std::optional<Path> sketchWitness(const Problem& problem, const Query& query, const Prospects& prospects,
                                  MethodId method, Budget& budget) {
    const std::vector<Feed> chain = prospects.feeders.chainFrom(method);
    const RelationId end = problem.schema->methods[chain.empty() ? method : chain.back().target].relation;

    for (const Conjunction& alternative : query.body.alternatives)
        for (const Atom& atom : alternative.atoms)
            for (const bool othersFirst : {true, false}) {
                budget.poll();
                if (atom.relation() != end || (!othersFirst && alternative.atoms.size() == 1))
                    continue;
                Path path = Sketch(problem, prospects).draw(chain, method, alternative, atom, othersFirst);
                if (!replay(problem, path, budget).fault)
                    return path;
            }
    return std::nullopt;
}

} // namespace accltl
