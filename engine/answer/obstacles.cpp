#include "answer/obstacles.h"

#include "language/printer.h"

#include <algorithm>

namespace accltl::answering {
namespace {

constexpr std::size_t longestAtom = 100;
constexpr std::size_t mostObstacles = 50;

std::vector<std::uint32_t> unknownInputs(const Chase& chase, MethodId method, const Tuple& row) {
    const Schema& schema = chase.theory().schema;
    std::vector<std::uint32_t> slots;
    for (std::uint32_t slot = 0; slot < schema.methods[method].inputs.size(); ++slot) {
        const TypeId type = schema.input(method, slot).type;
        const Cell value{.number = chase.resolved(row[schema.methods[method].inputs[slot]])};
        const Goal known{chase.theory().known(type), {value}};
        if (!schema.finite(type) && !chase.facts().matches({&known, 1}, {}, chase.budget()))
            slots.push_back(slot);
    }
    return slots;
}

Message explanationOf(const Schema& schema, const Obstacle& obstacle) {
    if (!obstacle.method)
        return Message::tr("%1 cannot be reached, because %2 has no access method.", obstacle.atom,
                           schema.relations[obstacle.relation].name);
    std::vector<std::string> inputs;
    for (const std::uint32_t slot : obstacle.missingInputs)
        inputs.push_back(schema.input(*obstacle.method, slot).name);
    const std::string& method = schema.methods[*obstacle.method].name;
    if (inputs.size() == 1)
        return Message::tr("%1 cannot be reached, because %2 needs its input %3, which no access is sure to supply.",
                           obstacle.atom, method, inputs.front());
    return Message::tr("%1 cannot be reached, because %2 needs its inputs %3, which no access is sure to supply.",
                       obstacle.atom, method, Message::list(inputs));
}

Obstacle obstacleAt(const Chase& chase, RelationId relation, const Tuple& row) {
    const Schema& schema = chase.theory().schema;
    Obstacle obstacle{.relation = relation};
    for (const MethodId method : schema.methods.ids()) {
        if (schema.methods[method].relation != relation)
            continue;
        std::vector<std::uint32_t> missing = unknownInputs(chase, method, row);
        if (!obstacle.method || missing.size() < obstacle.missingInputs.size()) {
            obstacle.method = method;
            obstacle.missingInputs = std::move(missing);
        }
    }
    return obstacle;
}

} // namespace

std::vector<Obstacle> obstaclesOf(const Query& query, std::size_t alternative, const CanonicalInstance& instance,
                                  const Chase& counterexample) {
    const Theory& theory = counterexample.theory();
    const Conjunction& written = query.body.alternatives[alternative];
    Tuple assignment = instance.assignment;
    for (Number& value : assignment)
        value = counterexample.resolved(value);

    std::vector<Obstacle> obstacles;
    for (std::size_t i = 0; i < written.atoms.size() && obstacles.size() < mostObstacles; ++i) {
        const Goal& goal = theory.targets[alternative].atoms[i + 1];
        if (counterexample.facts().matches({&goal, 1}, assignment, counterexample.budget()))
            continue;
        Obstacle obstacle = obstacleAt(counterexample, written.atoms[i].relation(), instance.rows[i]);
        obstacle.atom = print(theory.schema, written.atoms[i], written.variables,
                              {.parameters = query.head, .inQuery = true, .longest = longestAtom});
        obstacle.explanation = explanationOf(theory.schema, obstacle);
        obstacles.push_back(std::move(obstacle));
    }
    // A relation without a method may well be why another atom lacks an input.
    std::stable_partition(obstacles.begin(), obstacles.end(),
                          [](const Obstacle& obstacle) { return !obstacle.method; });
    return obstacles;
}

} // namespace accltl::answering
