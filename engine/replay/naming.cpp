#include "replay/naming.h"

namespace accltl {

void Renamer::rename(Step& step) {
    rename(step.binding);
    for (Row& row : step.response)
        rename(row);
}

void Renamer::rename(Row& row) {
    for (Value& value : row) {
        if (schema_.finite(value.type) || schema_.constants.find(value))
            continue;
        if (!inventor_)
            inventor_.emplace(schema_);
        const auto [entry, added] = names_.try_emplace(value);
        if (added)
            entry->second = inventor_->invent(value.type);
        value = entry->second;
    }
}

} // namespace accltl
