#pragma once

#include "model/value.h"
#include "support/diagnostic.h"

#include <optional>
#include <string_view>

namespace accltl {

/// Parsed JSON in which each value knows its place. The text must outlive it.
class JsonDocument {
public:
    struct Node {
        /// `other` is null, or a number that is not a 64-bit integer.
        enum class Kind : std::uint8_t { object, array, literal, other };

        Kind kind = Kind::other;
        std::uint32_t offset = 0;
        /// How many nodes lie inside it. They follow it directly, each member of an object after its key.
        std::uint32_t inside = 0;
        Literal literal;
    };

    /// Throws a Diagnostic if the text is not JSON.
    explicit JsonDocument(std::string_view text);

    const Node& root() const { return nodes_.front(); }
    static std::vector<const Node*> itemsOf(const Node& array);
    /// Nothing if the node is no object, or has no such member. Throws a Diagnostic if it has two.
    const Node* member(const Node& object, std::string_view key) const;
    Diagnostic errorAt(const Node& node, Message message) const;

private:
    std::string_view text_;
    std::vector<Node> nodes_;
};

} // namespace accltl
