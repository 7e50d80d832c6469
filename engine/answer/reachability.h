#pragma once

#include "model/specification.h"

#include <optional>
#include <vector>

namespace accltl {

/// What grounded paths can reach on some database. Constraints are ignored: they only take paths away.
struct Reachability {
    /// Some value of the type can become known.
    Table<TypeId, bool> types;
    /// Some row of the relation can be revealed, or is known from the start.
    Table<RelationId, bool> relations;
    /// The method can be used.
    Table<MethodId, bool> methods;
    /// The usable methods, each after those that first supply its inputs.
    std::vector<MethodId> order;
    /// The method that first supplies a type. None if the type is out of reach, or has a value known from the start.
    Table<TypeId, std::optional<MethodId>> suppliers;
};

/// Starts from what the schema declares known, and from `alsoKnown`. It searches nothing.
Reachability reachability(const Schema& schema, const std::vector<ConstantId>& alsoKnown = {});

/// The slots of a method's binding for which no value can ever be learnt.
std::vector<std::uint32_t> missingInputs(const Schema& schema, const Reachability& reach, MethodId method);

/// A column in which a method can return a value that it was not given.
struct Output {
    MethodId method;
    std::uint32_t column = 0;
};

/// Finite types have none, since their values are known anyway.
Table<TypeId, std::vector<Output>> outputsByType(const Schema& schema);

/// The usable methods that can help to find rows for some atoms: those on their relations, those that can feed an
/// input where the atom has no constant, those that can feed any input of these, and so on.
Table<MethodId, bool> methodsLeadingTo(const Schema& schema, const Reachability& reach, const std::vector<Atom>& atoms);

/// Whether a row can be had for each atom.
bool canMatch(const Reachability& reach, const Conjunction& conjunction);

} // namespace accltl
