#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace accltl {

/// Words for a person, kept as a pattern and its arguments so that a front end can translate them.
class Message {
public:
    using Translator = std::function<std::string(const char* pattern)>;

    Message() = default;

    /// An English literal with %1 to %9 for its arguments: names, numbers or other messages.
    /// Qt's lupdate finds the pattern by the name of this function.
    template <class... Arguments>
    static Message tr(const char* pattern, const Arguments&... arguments) {
        Message message;
        message.pattern_ = pattern;
        (message.arguments_.push_back(from(arguments)), ...);
        return message;
    }

    /// Text that is the same in every language, such as a user's own.
    static Message verbatim(std::string text);

    /// "a", "a and b", "a, b and c". A long list ends with how many more there are.
    static Message list(const std::vector<std::string>& names);

    bool empty() const { return pattern_ == nullptr && verbatim_.empty(); }

    /// The words in English, or as the translator gives each pattern.
    std::string text(const Translator& translate = {}) const;

private:
    static Message from(const Message& message) { return message; }
    static Message from(std::string_view text) { return verbatim(std::string(text)); }
    static Message from(std::integral auto number) { return verbatim(std::to_string(number)); }
    static Message from(const char*) = delete; // A literal would escape translation.

    const char* pattern_ = nullptr;
    std::string verbatim_;
    std::vector<Message> arguments_;
};

} // namespace accltl
