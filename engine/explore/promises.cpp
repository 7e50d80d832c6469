// After an exact access, no method may reveal a further row that matches it; after an idempotent one, that method may
// not. Saying "a row other than these" would take a negated inequality, which is undecidable (Theorem 5.2). Instead
// the relation gains a boolean column, a mark, that is false in the rows known so far. It is an input of the methods
// concerned, which have to set it. The promise is then that no marked row matches the access. Atoms leave out the
// columns that they do not mention, so no sentence changes, and a boolean input tests no binding.

#include "explore/promises.h"
#include "support/sorted.h"

#include <algorithm>
#include <map>

namespace accltl {
namespace {

class Marker {
public:
    Marker(Schema& schema, Formulas& formulas) : schema_(schema), formulas_(formulas) {}

    void keep(const Step& step) {
        const Method& method = schema_.methods[step.method];
        if (method.mode == Mode::plain)
            return;
        Atom row{
            Atom::Kind::post, method.relation.index, {{markOf(step.method), Term::constant(Schema::trueConstant)}}};
        for (std::size_t slot = 0; slot < step.binding.size(); ++slot)
            row.arguments.push_back(
                {method.inputs[slot], Term::constant(schema_.constants.intern(step.binding[slot]))});
        std::ranges::sort(row.arguments);
        forbid(std::move(row));
    }

    std::vector<FormulaId> promises() && {
        sortUnique(promises_);
        return std::move(promises_);
    }

private:
    /// All the exact methods of a relation share a mark; an idempotent one has its own.
    std::uint32_t markOf(MethodId id) {
        const RelationId relation = schema_.methods[id].relation;
        const bool shared = schema_.methods[id].mode == Mode::exact;
        std::vector<Column>& columns = schema_.relations[relation].columns;
        const auto position = static_cast<std::uint32_t>(columns.size());
        const auto [mark, added] = marks_.try_emplace({relation, shared ? std::nullopt : std::optional(id)}, position);
        if (!added)
            return mark->second;
        columns.push_back({"mark", Schema::boolType});
        for (Fact& fact : schema_.facts)
            if (fact.relation == relation)
                fact.row.push_back(Schema::falseConstant);
        for (const MethodId setter : schema_.methods.ids()) {
            Method& method = schema_.methods[setter];
            if (shared ? method.relation != relation : setter != id)
                continue;
            const auto slot = static_cast<std::uint32_t>(method.inputs.size());
            method.inputs.push_back(position);
            forbid({Atom::Kind::bind, setter.index, {{slot, Term::constant(Schema::falseConstant)}}});
        }
        return position;
    }

    void forbid(Atom atom) {
        const FormulaId sentence = formulas_.make(Sentence{{Conjunction{.atoms = {std::move(atom)}}}});
        promises_.push_back(formulas_.make(Operator::always, {formulas_.negation(sentence)}));
    }

    Schema& schema_;
    Formulas& formulas_;
    std::map<std::pair<RelationId, std::optional<MethodId>>, std::uint32_t> marks_;
    std::vector<FormulaId> promises_;
};

} // namespace

std::vector<FormulaId> keepPromises(Schema& schema, Formulas& formulas, const Path& prefix) {
    Marker marker(schema, formulas);
    for (const Step& step : prefix)
        marker.keep(step);
    return std::move(marker).promises();
}

Path withoutMarks(const Schema& original, Path path) {
    for (Step& step : path) {
        const Method& method = original.methods[step.method];
        step.binding.resize(method.inputs.size());
        for (Row& row : step.response)
            row.resize(original.relations[method.relation].columns.size());
    }
    return path;
}

} // namespace accltl
