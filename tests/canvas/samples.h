#pragma once

#include "canvas/picture.h"
#include "diagram/steps_diagram.h"
#include "kit/specifications.h"

#include <random>

namespace accltl::test {

/// A witness in which each step reveals one row.
inline Diagram chainOf(std::int64_t steps) {
    Path path;
    for (std::int64_t i = 0; i < steps; ++i) {
        const Value number{Schema::intType, i};
        path.push_back({MethodId(0), {number}, {{number, {Schema::intType, i + 1}}}});
    }
    return pathDiagram(*specificationOf("relation Next(a: int, b: int) access next on Next(a)").schema, path).diagram;
}

/// Something like an automaton, with loops, clusters, and labels of all sizes.
inline Diagram tangle(unsigned seed) {
    std::mt19937 random(seed);
    const auto label = [&] { return Diagram::Label(1 + random() % 2, lineOf(std::string(1 + random() % 20, 'n'))); };
    Diagram diagram{.direction = seed % 2 == 0 ? Diagram::Direction::down : Diagram::Direction::right};
    const std::size_t size = 2 + random() % 7;
    const std::optional cluster = seed % 3 == 0 ? std::nullopt : std::optional(diagram.clusters.add({}));
    for (std::size_t i = 0; i < size; ++i)
        diagram.nodes.add({.label = label(),
                           .shape = Diagram::Shape::pill,
                           .initial = i == 0,
                           .accepting = i % 3 == 1,
                           .cluster = i % 2 == 1 ? cluster : std::nullopt});
    for (const NodeId source : diagram.nodes.ids())
        for (const NodeId target : diagram.nodes.ids())
            if (random() % 4 == 0 && (source != target || diagram.direction == Diagram::Direction::down))
                diagram.edges.add({source, target, label()});
    return diagram;
}

inline Drawing drawingOf(const Diagram& diagram, const LayoutHelper& helper = LayoutHelper(std::chrono::minutes(1))) {
    return drawPicture(std::make_shared<Diagram>(diagram), QFont(), helper, false);
}

} // namespace accltl::test
