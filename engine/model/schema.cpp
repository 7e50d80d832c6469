#include "model/schema.h"

namespace accltl {

ConstantId Constants::intern(const Value& value) {
    const auto [entry, added] = ids_.try_emplace(value, values_.size());
    if (added)
        values_.add(value);
    return entry->second;
}

std::optional<ConstantId> Constants::find(const Value& value) const {
    const auto entry = ids_.find(value);
    return entry == ids_.end() ? std::nullopt : std::optional(entry->second);
}

Schema::Schema() {
    types.add({"bool", Notation::boolean, {constants.intern({boolType, false}), constants.intern({boolType, true})}});
    types.add({"int", Notation::integer});
    types.add({"string", Notation::string});
}

} // namespace accltl
