#include "language/spelling.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace accltl {
namespace {

constexpr std::size_t longestSpelt = 80;

char lowered(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Letters added, dropped, changed or swapped, with case ignored; `bound` if there are that many or more.
std::size_t slipsBetween(std::string_view a, std::string_view b, std::size_t bound) {
    const auto [shorter, longer] = std::minmax({a.size(), b.size()});
    if (longer > longestSpelt || longer - shorter >= bound)
        return bound;
    std::array<std::array<std::uint8_t, longestSpelt + 1>, 3> rows{};
    for (std::size_t i = 0; i <= a.size(); ++i) {
        auto& row = rows[i % 3];
        const auto& above = rows[(i + 2) % 3];
        const auto& twoAbove = rows[(i + 1) % 3];
        for (std::size_t j = 0; j <= b.size(); ++j) {
            int slips = static_cast<int>(i + j);
            if (i > 0 && j > 0) {
                const int changed = lowered(a[i - 1]) == lowered(b[j - 1]) ? 0 : 1;
                slips = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + changed});
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                slips = std::min(slips, twoAbove[j - 2] + 1);
            row[j] = static_cast<std::uint8_t>(slips);
        }
        if (*std::min_element(row.begin(), row.begin() + std::ssize(b) + 1) >= bound)
            return bound;
    }
    return rows[a.size() % 3][b.size()];
}

} // namespace

Speller::Speller(std::string_view unknown, std::size_t letters)
    : unknown_(unknown), bound_(std::min<std::size_t>((letters + 1) / 3, 3) + 1) {}

void Speller::consider(std::string_view word) {
    const std::size_t slips = slipsBetween(unknown_, word, bound_);
    if (slips < bound_ && word != unknown_) {
        bound_ = slips;
        best_ = word;
    }
}

Message Speller::explain(const Message& complaint, const Message& advice) const {
    if (best_)
        return Message::tr("%1 Did you mean “%2”?", complaint, *best_);
    return advice.empty() ? complaint : Message::tr("%1 %2", complaint, advice);
}

} // namespace accltl
