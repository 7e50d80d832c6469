#pragma once

#include "model/inventor.h"
#include "model/problem.h"

#include <optional>
#include <unordered_set>
#include <vector>

namespace accltl {

/// Makes values that are neither in the file nor on a path. A finite type has none, so it gives its first value.
class FreshValues {
public:
    FreshValues(const Schema& schema, const Path& path);
    Value next(TypeId type);

private:
    const Schema& schema_;
    Inventor inventor_;
    std::unordered_set<Value> taken_;
};

/// A value for an input of the next step.
struct Offer {
    Value value;
    /// If not, it is a guess.
    bool known = false;
    Message origin;
};

/// The known values of a type, the latest first; then, as guesses, the file's other values and a fresh one.
std::vector<Offer> offersFor(const Problem& problem, const Path& path, TypeId type);

/// A method to propose after a path: where there is one, the first whose inputs are known and that has been used least.
std::optional<MethodId> likelyMethod(const Problem& problem, const Path& path);

/// For each input of the method, the first value on offer.
Row likelyBinding(const Problem& problem, const Path& path, MethodId method);

} // namespace accltl
