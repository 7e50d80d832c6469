#include "replay/merger.h"

namespace accltl {

bool Merger::merge(const Value& first, const Value& second) {
    Value kept = merged(first);
    Value replaced = merged(second);
    if (kept == replaced)
        return true;
    if (schema_.constants.find(replaced))
        std::swap(kept, replaced);
    if (schema_.constants.find(replaced))
        return false;
    replacements_.emplace(std::move(replaced), std::move(kept));
    return true;
}

bool Merger::merge(const Row& first, const Row& second) {
    for (std::size_t i = 0; i < first.size(); ++i)
        if (!merge(first[i], second[i]))
            return false;
    return true;
}

Value Merger::merged(Value value) const {
    for (auto next = replacements_.find(value); next != replacements_.end(); next = replacements_.find(value))
        value = next->second;
    return value;
}

Row Merger::merged(Row row) const {
    for (Value& value : row)
        value = merged(std::move(value));
    return row;
}

Path Merger::merged(Path path) const {
    for (Step& step : path) {
        step.binding = merged(std::move(step.binding));
        for (Row& row : step.response)
            row = merged(std::move(row));
    }
    return path;
}

} // namespace accltl
