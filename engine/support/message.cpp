#include "support/message.h"

namespace accltl {

Message Message::verbatim(std::string text) {
    Message message;
    message.verbatim_ = std::move(text);
    return message;
}

Message Message::list(const std::vector<std::string>& names) {
    constexpr std::size_t mostNamed = 6;
    if (names.size() < 2)
        return verbatim(names.empty() ? "" : names.front());
    const std::size_t leading = names.size() > mostNamed ? mostNamed - 1 : names.size() - 1;
    std::string start = names.front();
    for (std::size_t i = 1; i < leading; ++i)
        start += ", " + names[i];
    if (names.size() > mostNamed)
        return Message::tr("%1 and %2 more", start, names.size() - leading);
    return Message::tr("%1 and %2", start, names.back());
}

std::string Message::text(const Translator& translate) const {
    if (pattern_ == nullptr)
        return verbatim_;
    const std::string pattern = translate ? translate(pattern_) : pattern_;
    std::string words;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < arguments_.size()) {
            words += arguments_[argument].text(translate);
            ++i;
        } else {
            words += pattern[i];
        }
    }
    return words;
}

} // namespace accltl
