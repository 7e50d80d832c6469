#include "language/excerpt.h"

#include "language/unicode.h"

namespace accltl {

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 60;
    const std::string start = unicode::shortened(text, longest);
    std::string shown;
    for (std::size_t offset = 0; offset < start.size();) {
        const auto [code, bytes, valid] = unicode::characterAt(start, offset);
        if (code == '\n')
            return shown + "…";
        unicode::append(shown, !unicode::isControl(code) ? code : unicode::isBlank(code) ? U' ' : U'\uFFFD');
        offset += bytes;
    }
    return shown;
}

} // namespace accltl
