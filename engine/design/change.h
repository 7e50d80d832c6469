#pragma once

#include "design/suggestions.h"

#include <variant>

namespace accltl {

struct OneKnownValue {
    ConstantId value;
    /// The declaration that mentions it.
    Span near;
};

struct OneInputFewer {
    MethodId method;
    std::uint32_t slot = 0;
};

struct OneMoreMethod {
    RelationId relation;
    /// With none, the method lists the whole relation.
    std::optional<std::uint32_t> input;
};

using Change = std::variant<OneKnownValue, OneInputFewer, OneMoreMethod>;

/// The schema with the changes made, of which no two concern one relation. New methods are left without names.
Schema changed(Schema schema, const std::vector<Change>& changes);

/// The same changes in words, and as edits to the text.
Suggestion suggestionOf(const Specification& specification, const std::vector<Change>& changes);

} // namespace accltl
