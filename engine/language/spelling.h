#pragma once

#include "support/message.h"

#include <optional>
#include <string>
#include <string_view>

namespace accltl {

/// Finds, among the words that it is shown, the one that an unknown word is most likely a slip for.
class Speller {
public:
    explicit Speller(std::string_view unknown) : Speller(unknown, unknown.size()) {}
    /// A longer word may have more slips. Only so many of its letters count for that, the others being a fixed affix.
    Speller(std::string_view unknown, std::size_t letters);
    template <class Words>
    requires(!std::integral<Words>) Speller(std::string_view unknown, const Words& words) : Speller(unknown) {
        for (const auto& word : words)
            consider(word);
    }

    void consider(std::string_view word);
    const std::optional<std::string>& best() const { return best_; }

    /// The complaint, followed by "Did you mean …?" or else by the advice, if there is any.
    Message explain(const Message& complaint, const Message& advice = {}) const;

private:
    std::string unknown_;
    /// One more than the most slips that a better word may be away.
    std::size_t bound_;
    std::optional<std::string> best_;
};

} // namespace accltl
