#include "diagram/format.h"

#include <algorithm>
#include <array>

namespace accltl {

std::optional<PictureFormat> pictureFormatOf(std::string_view path) {
    constexpr std::array suffixes{".svg", ".pdf", ".png", ".dot", ".tex"};
    std::string lower(path);
    std::ranges::transform(lower, lower.begin(), [](char c) { return c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c; });
    for (std::size_t i = 0; i < suffixes.size(); ++i)
        if (lower.ends_with(suffixes[i]))
            return static_cast<PictureFormat>(i);
    return std::nullopt;
}

Message whyNoPictureFormat(std::string_view path) {
    return Message::tr("The name “%1” does not tell the format. End it in .svg, .pdf, .png, .dot or .tex.", path);
}

} // namespace accltl
