#include "model/schema.h"

#include "support/sorted.h"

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

Table<RelationId, std::vector<MethodId>> Schema::methodsByRelation() const {
    Table<RelationId, std::vector<MethodId>> methodsOn(relations.size());
    for (const MethodId method : methods.ids())
        methodsOn[methods[method].relation].push_back(method);
    return methodsOn;
}

std::vector<ConstantId> Schema::knownWith(std::vector<ConstantId> values) const {
    values.insert(values.end(), known.begin(), known.end());
    for (const Fact& fact : facts)
        values.insert(values.end(), fact.row.begin(), fact.row.end());
    sortUnique(values);
    return values;
}

} // namespace accltl
