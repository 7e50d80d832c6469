#include "explore/offers.h"

#include <algorithm>
#include <map>

namespace accltl {

FreshValues::FreshValues(const Schema& schema, const Path& path) : schema_(schema), inventor_(schema) {
    for (const Step& step : path) {
        taken_.insert(step.binding.begin(), step.binding.end());
        for (const Row& row : step.response)
            taken_.insert(row.begin(), row.end());
    }
}

Value FreshValues::next(TypeId type) {
    if (schema_.finite(type))
        return schema_.constants[schema_.types[type].values.front()];
    Value value = inventor_.invent(type);
    while (taken_.contains(value))
        value = inventor_.invent(type);
    return value;
}

std::vector<Offer> offersFor(const Problem& problem, const Path& path, TypeId type) {
    const Schema& schema = *problem.schema;
    std::vector<Offer> offers;
    std::unordered_set<Value> offered;
    const auto offer = [&](const Value& value, bool known, const Message& origin) {
        if (value.type == type && offered.insert(value).second)
            offers.push_back({value, known, origin});
    };
    for (const ConstantId id : schema.types[type].values)
        offer(schema.constants[id], true, Message::tr("a value of %1", schema.types[type].name));
    if (schema.finite(type))
        return offers;

    for (const ConstantId id : problem.known)
        offer(schema.constants[id], true, Message::tr("known from the start"));
    const std::ptrdiff_t declared = std::ssize(offers);
    for (std::size_t i = 0; i < path.size(); ++i) {
        const Message origin = Message::tr("returned by step %1", i + 1);
        for (const Row& row : path[i].response)
            for (const Value& value : row)
                offer(value, true, origin);
    }
    std::reverse(offers.begin(), offers.begin() + declared);
    std::ranges::reverse(offers);

    for (const ConstantId id : schema.constants.ids())
        offer(schema.constants[id], false, Message::tr("a guess"));
    offer(FreshValues(schema, path).next(type), false, Message::tr("a guess"));
    return offers;
}

std::optional<MethodId> likelyMethod(const Problem& problem, const Path& path) {
    const Schema& schema = *problem.schema;
    Table<TypeId, bool> known(schema.types.size());
    for (const ConstantId id : problem.known)
        known[schema.constants[id].type] = true;
    Table<MethodId, std::size_t> uses(schema.methods.size());
    for (const Step& step : path) {
        ++uses[step.method];
        if (!step.response.empty())
            for (const Value& value : step.response.front())
                known[value.type] = true;
    }
    const auto cost = [&](MethodId method) {
        bool guesses = false;
        for (std::size_t slot = 0; slot < schema.methods[method].inputs.size(); ++slot)
            guesses |= !known[schema.input(method, slot).type] && !schema.finite(schema.input(method, slot).type);
        return std::pair(guesses, uses[method]);
    };
    std::optional<MethodId> best;
    for (const MethodId method : schema.methods.ids())
        if (!best || cost(method) < cost(*best))
            best = method;
    return best;
}

Row likelyBinding(const Problem& problem, const Path& path, MethodId method) {
    Row binding;
    std::map<TypeId, Value> likeliest;
    for (std::size_t slot = 0; slot < problem.schema->methods[method].inputs.size(); ++slot) {
        const TypeId type = problem.schema->input(method, slot).type;
        if (!likeliest.contains(type))
            likeliest[type] = offersFor(problem, path, type).front().value;
        binding.push_back(likeliest[type]);
    }
    return binding;
}

} // namespace accltl
