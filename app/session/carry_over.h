#pragma once

#include "decide/result.h"
#include "session/snapshot.h"

#include <unordered_map>
#include <unordered_set>

namespace accltl {

/// Moves results from one version of the text to another, where their places and constraints are numbered anew.
/// Both snapshots have to outlive it.
class CarryOver {
public:
    CarryOver(const Snapshot& from, const Snapshot& to);

    /// The result of `before` as that of `after`, which has the same fingerprint. Null if it has to be decided again:
    /// its words use an old name of the check, it points into the edited text, or its witness invents a value that
    /// the text now uses.
    std::shared_ptr<const Result> operator()(const std::shared_ptr<const Result>& result, const Check& before,
                                             const Check& after) const;

    bool inventsNewConstant(const Path& path) const;

private:
    std::optional<Span> moved(Span span, const Check& before, const Check& after) const;
    Position shifted(Position position) const;
    bool inventsNewConstant(const Step& step) const;

    const Specification& from_;
    const Specification& to_;
    /// The texts differ from `editBegin_` up to these two ends.
    Position editBegin_;
    Position oldEnd_;
    Position newEnd_;
    std::unordered_map<std::string_view, ConstraintId> constraints_;
    std::unordered_set<Literal> newConstants_;
};

} // namespace accltl
