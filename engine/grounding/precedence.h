#pragma once

#include "grounding/vocabulary.h"

#include <map>

namespace accltl::grounding {

/// Propositions that say which of two rows is revealed first. The solver learns of cycles among them as it makes them.
class Precedence {
public:
    explicit Precedence(Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

    Wire precedes(const SkolemRow& earlier, const SkolemRow& later);
    /// The rows in an order that the letter allows. If there is none, the solver is taught some of its cycles.
    std::optional<std::vector<const SkolemRow*>> sorted(const Letter& letter);

private:
    Vocabulary& vocabulary_;
    /// By the numbers of two rows, the lower first.
    std::map<std::pair<std::size_t, std::size_t>, Wire> propositions_;
};

} // namespace accltl::grounding
