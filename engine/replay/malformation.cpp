#include "replay/malformation.h"

#include "language/printer.h"

#include <algorithm>

namespace accltl::evaluator {
namespace {

bool isOfType(const Schema& schema, const Value& value, TypeId id) {
    const Type& type = schema.types[id];
    if (value.type != id || value.literal.index() != static_cast<std::size_t>(type.notation))
        return false;
    if (id == Schema::boolType || !type.finite())
        return true;
    const std::optional<ConstantId> constant = schema.constants.find(value);
    return constant && std::ranges::find(type.values, *constant) != type.values.end();
}

Message malformedStep(const Schema& schema, const Step& step, std::size_t number) {
    if (step.method.index >= schema.methods.size())
        return Message::tr("Step %1 uses a method that the schema does not have.", number);
    const Method& method = schema.methods[step.method];
    const Relation& relation = schema.relations[method.relation];
    const auto mistyped = [&](const Value& value, const Column& column) {
        return Message::tr("At step %1, %2 is no value of the type %3, which the column %4 has.", number, print(value),
                           schema.types[column.type].name, column.name);
    };
    if (step.binding.size() != method.inputs.size())
        return Message::tr("At step %1, the binding of %2 has the length %3, and should have the length %4.", number,
                           method.name, step.binding.size(), method.inputs.size());
    for (std::size_t slot = 0; slot < step.binding.size(); ++slot)
        if (const Column& column = schema.input(step.method, slot); !isOfType(schema, step.binding[slot], column.type))
            return mistyped(step.binding[slot], column);
    for (const Row& row : step.response) {
        if (row.size() != relation.columns.size())
            return Message::tr("At step %1, a row of %2 has the length %3, and should have the length %4.", number,
                               relation.name, row.size(), relation.columns.size());
        for (std::size_t i = 0; i < row.size(); ++i)
            if (!isOfType(schema, row[i], relation.columns[i].type))
                return mistyped(row[i], relation.columns[i]);
        for (std::size_t slot = 0; slot < step.binding.size(); ++slot)
            if (row[method.inputs[slot]] != step.binding[slot])
                return Message::tr("At step %1, %2 is asked for %3 as %4, but returns a row with %5.", number,
                                   method.name, print(step.binding[slot]), schema.input(step.method, slot).name,
                                   print(row[method.inputs[slot]]));
    }
    return {};
}

} // namespace

std::optional<Breach> malformation(const Schema& schema, const Path& path, Budget& budget) {
    for (std::size_t step = 0; step < path.size(); ++step) {
        budget.poll(1 + path[step].response.size());
        if (Message message = malformedStep(schema, path[step], step + 1); !message.empty())
            return Breach{Breach::Kind::malformed, step, 0, std::move(message)};
    }
    return std::nullopt;
}

} // namespace accltl::evaluator
