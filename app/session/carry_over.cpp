#include "session/carry_over.h"

#include "language/decoding.h"

#include <algorithm>

namespace accltl {
namespace {

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

} // namespace

CarryOver::CarryOver(const Snapshot& from, const Snapshot& to) : from_(from.specification()), to_(to.specification()) {
    std::string_view before = from.text;
    std::string_view after = to.text;
    std::size_t same = std::ranges::mismatch(before, after).in1 - before.begin();
    while (same > 0 && same < before.size() && continuesCharacter(before[same]))
        --same;
    while (before.size() > same && after.size() > same && before.back() == after.back()) {
        before.remove_suffix(1);
        after.remove_suffix(1);
    }
    editBegin_ = positionAfter(before.substr(0, same));
    oldEnd_ = positionAfter(before);
    newEnd_ = positionAfter(after);

    for (const ConstraintId id : to_.constraints.ids())
        constraints_.emplace(to_.constraints[id].name, id);
    const Constants& constants = to_.schema->constants;
    for (const ConstantId id : constants.ids())
        if (!from_.schema->constants.find(constants[id]))
            newConstants_.insert(constants[id].literal);
}

std::shared_ptr<const Result> CarryOver::operator()(const std::shared_ptr<const Result>& result, const Check& before,
                                                    const Check& after) const {
    if (before.name != after.name)
        return nullptr;
    if (result->witness && inventsNewConstant(*result->witness))
        return nullptr;
    if (result->tree &&
        std::ranges::any_of(result->tree->nodes, [&](const auto& node) { return inventsNewConstant(node.step); }))
        return nullptr;
    const bool hasCulprit = result->classification && result->classification->culprit != Span{};
    if (!hasCulprit && result->warnings.empty() && !result->core)
        return result;

    auto carried = std::make_shared<Result>(*result);
    std::vector<Span*> places;
    if (hasCulprit)
        places.push_back(&carried->classification->culprit);
    for (Diagnostic& warning : carried->warnings)
        places.push_back(&warning.place);
    for (Span* place : places) {
        const std::optional<Span> now = moved(*place, before, after);
        if (!now)
            return nullptr;
        *place = *now;
    }
    if (carried->core)
        for (ConstraintId& id : carried->core->constraints)
            id = constraints_.at(from_.constraints[id].name);
    return carried;
}

std::optional<Span> CarryOver::moved(Span span, const Check& before, const Check& after) const {
    if (span == before.place)
        return after.place;
    for (const Constraint& constraint : from_.constraints)
        if (const auto same = constraints_.find(constraint.name);
            span == constraint.place && same != constraints_.end())
            return to_.constraints[same->second].place;
    if (span.end <= editBegin_)
        return span;
    if (span.begin >= oldEnd_)
        return Span{shifted(span.begin), shifted(span.end)};
    return std::nullopt;
}

Position CarryOver::shifted(Position position) const {
    if (position.line == oldEnd_.line)
        return {newEnd_.line, newEnd_.column + (position.column - oldEnd_.column)};
    return {newEnd_.line + (position.line - oldEnd_.line), position.column};
}

bool CarryOver::inventsNewConstant(const Path& path) const {
    return !newConstants_.empty() &&
           std::ranges::any_of(path, [&](const Step& step) { return inventsNewConstant(step); });
}

bool CarryOver::inventsNewConstant(const Step& step) const {
    const auto clashes = [&](const Row& row) {
        return std::ranges::any_of(row, [&](const Value& value) { return newConstants_.contains(value.literal); });
    };
    return clashes(step.binding) || std::ranges::any_of(step.response, clashes);
}

} // namespace accltl
