#include "design/sketch.h"

#include "replay/responses.h"

#include <algorithm>

namespace accltl {

Sketch::Sketch(Setting& setting, int detours) : setting_(setting), schema_(*setting.problem.schema), detours_(detours) {
    for (const ConstantId value : setting.problem.known)
        known_[schema_.constants[value].type].push_back(schema_.constants[value]);
}

std::optional<Value> Sketch::recall(TypeId type) {
    if (schema_.finite(type))
        return schema_.constants[setting_.dice.among(schema_.types[type].values)];
    const std::vector<Value>& values = known_[type];
    return values.empty() ? std::nullopt : std::optional(setting_.dice.among(values));
}

std::optional<Value> Sketch::learn(TypeId type, int detours) {
    const std::vector<Output>& outputs = setting_.outputs[type];
    if (detours > 0 && !outputs.empty() && setting_.dice.below(3) > 0) {
        const MethodId source = setting_.dice.among(outputs).method;
        if (setting_.reach.methods[source] && prepare(source, nullptr, detours - 1))
            return known_[type].back();
    }
    if (const std::optional<MethodId> supplier = setting_.reach.suppliers[type]; supplier && known_[type].empty())
        prepare(*supplier, nullptr, 0);
    return recall(type);
}

bool Sketch::prepare(MethodId method, const Atom* atom, int detours) {
    return add(stepOf(method, atom, nullptr, [&](TypeId type) { return learn(type, detours); }), true);
}

bool Sketch::begin(MethodId method, const Atom* atom) {
    return add(stepOf(method, atom, nullptr, [&](TypeId type) { return learn(type); }), false);
}

bool Sketch::follow(MethodId method, const Atom* atom, const Feed* link) {
    return add(stepOf(method, atom, link, [&](TypeId type) { return recall(type); }), false);
}

std::optional<Step> Sketch::stepOf(MethodId id, const Atom* atom, const Feed* link, const Supply& supply) {
    const Method& method = schema_.methods[id];
    const std::vector<Column>& columns = schema_.relations[method.relation].columns;
    std::vector<std::optional<Value>> row(columns.size());
    // The atom has the first say, and `choose` the second.
    const auto fill = [&](std::uint32_t position, const auto& choose) {
        const std::optional<Term> term = atom ? atom->termAt(position) : std::nullopt;
        if (row[position])
            return true;
        if (term && term->isConstant())
            row[position] = schema_.constants[ConstantId(term->index)];
        else if (term && assignment_.contains(*term))
            row[position] = assignment_.at(*term);
        else if ((row[position] = choose(columns[position].type)) && term)
            assignment_.emplace(*term, *row[position]);
        return row[position].has_value();
    };

    if (link)
        fill(method.inputs[link->slot], [&](TypeId) { return path_.back().response.front()[link->column]; });
    Step step{.method = id, .response = {Row()}};
    for (const std::uint32_t input : method.inputs) {
        if (!fill(input, supply))
            return std::nullopt;
        step.binding.push_back(*row[input]);
    }
    for (std::uint32_t position = 0; position < columns.size(); ++position) {
        fill(position,
             [&](TypeId type) { return schema_.finite(type) ? *recall(type) : setting_.inventor.invent(type); });
        step.response.front().push_back(std::move(*row[position]));
    }
    return step;
}

bool Sketch::breaksAKey(RelationId relation, const Row& row) const {
    const auto steps = stepsOn_.find(relation);
    if (steps == stepsOn_.end())
        return false;
    for (const FunctionalDependency& key : setting_.problem.dependencies)
        for (std::size_t i = 0; key.relation == relation && i < steps->second.size(); ++i)
            for (const Row& other : path_[steps->second[i]].response) {
                const auto agree = [&](std::uint32_t position) { return row[position] == other[position]; };
                if (std::ranges::all_of(key.left, agree) && !std::ranges::all_of(key.right, agree))
                    return true;
            }
    return false;
}

bool Sketch::add(std::optional<Step> step, bool mayBackdate) {
    if (!step)
        return false;
    const RelationId relation = schema_.methods[step->method].relation;
    const Row& row = step->response.front();
    if (breaksAKey(relation, row))
        return false;
    std::vector<std::size_t>& steps = stepsOn_[relation];
    const auto owing = std::ranges::find_if(steps, [&](std::size_t index) {
        const Method& method = schema_.methods[path_[index].method];
        const bool repeated = method.mode == Mode::idempotent && path_[index].method == step->method;
        return (method.mode == Mode::exact || repeated) &&
               std::ranges::equal(method.inputs, path_[index].binding, {},
                                  [&](std::uint32_t input) -> const Value& { return row[input]; });
    });
    if (owing != steps.end() && !mayBackdate)
        return false;

    for (const Value& value : row)
        known_[value.type].push_back(value);
    if (owing != steps.end()) {
        path_[*owing].response.push_back(row);
    } else {
        steps.push_back(path_.size());
        path_.push_back(std::move(*step));
    }
    return true;
}

Path Sketch::finish() && {
    return withRepeatedRows(schema_, std::move(path_));
}

} // namespace accltl
