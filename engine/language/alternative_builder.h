#pragma once

#include "language/names.h"

namespace accltl::language {

/// An argument, or one side of a comparison.
struct Operand {
    const TermSyntax* written = nullptr;
    std::uint32_t position = 0;
    /// A variable is numbered within its whole sentence. A compared literal has no term until its type is known.
    Term term;
};

/// An atom or a comparison, with its arguments matched to columns and its variables to their quantifiers.
struct Part {
    const Node* node = nullptr;
    std::vector<Operand> operands;
    /// The definition, if the atom's name is that of a query or a formula.
    const Sentence* definition = nullptr;
    std::size_t definitionSize = 0;
};

/// A part and, if it has a definition, one alternative of that.
struct Choice {
    const Part* part = nullptr;
    const Conjunction* alternative = nullptr;
};

/// A variable of a query's head, and the first place that gives it a type. The i-th is variable i of the sentence.
struct HeadVariable {
    Name name;
    std::optional<TypeId> type;
    Span typedAt;
};

/// One alternative of a sentence, typed but not normalised, with the head's variables as parameters.
/// Nothing if a variable has two types or no value.
std::optional<Conjunction> buildAlternative(Context& context, std::span<const Choice> choices,
                                            std::span<const HeadVariable> head);

} // namespace accltl::language
