#include "report/json_document.h"

#include "language/decoding.h"
#include "language/lexer.h"
#include "language/unicode.h"
#include "support/counting_iterator.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace accltl {
namespace {

using JsonNode = JsonDocument::Node;

Diagnostic errorAtOffset(std::string_view text, std::size_t offset, Message message) {
    const Position place = positionAfter(text.substr(0, offset));
    return {Severity::error, {place, {place.line, place.column + 1}}, std::move(message)};
}

class NodeCollector : public nlohmann::json::json_sax_t {
public:
    NodeCollector(std::string_view text, std::vector<JsonNode>& nodes) : text_(text), nodes_(nodes) {}

    void collect() {
        nlohmann::json::sax_parse(CountingIterator{text_.data(), &consumed_},
                                  CountingIterator{text_.data() + text_.size()}, this);
    }

    bool null() override { return add(JsonNode::Kind::other); }
    bool boolean(bool value) override { return add(JsonNode::Kind::literal, value); }
    bool number_integer(std::int64_t value) override { return add(JsonNode::Kind::literal, value); }
    bool number_unsigned(std::uint64_t value) override {
        return std::in_range<std::int64_t>(value) ? number_integer(static_cast<std::int64_t>(value)) : null();
    }
    bool number_float(double value, const std::string&) override {
        // Some tools write every number with a fraction. Up to 2^53, a double holds an integer exactly.
        const bool whole = std::abs(value) < 0x1p53 && value == std::trunc(value);
        return whole ? number_integer(static_cast<std::int64_t>(value)) : null();
    }
    bool string(std::string& value) override { return add(JsonNode::Kind::literal, std::move(value)); }
    bool key(std::string& name) override { return string(name); }
    bool binary(binary_t&) override { return null(); }
    bool start_object(std::size_t) override { return open(JsonNode::Kind::object); }
    bool start_array(std::size_t) override { return open(JsonNode::Kind::array); }
    bool end_object() override { return end_array(); }
    bool end_array() override {
        nodes_[open_.back()].inside = static_cast<std::uint32_t>(nodes_.size() - open_.back() - 1);
        open_.pop_back();
        endOfLast_ = consumed_;
        return true;
    }

    bool parse_error(std::size_t position, const std::string&, const nlohmann::json::exception&) override {
        const std::size_t offset = std::min(position - 1, text_.size());
        throw errorAtOffset(text_, offset, faultAt(offset));
    }

private:
    Message faultAt(std::size_t offset) const {
        const char32_t code = unicode::characterAt(text_, offset).code;
        if (offset == text_.size())
            return nodes_.empty() ? Message::tr("There is no JSON here: the file is empty.")
                                  : Message::tr("The JSON ends too early. The file may have been cut short.");
        if (open_.empty() && !nodes_.empty())
            return Message::tr("The JSON is complete before this. Remove what follows it.");
        if (isCurlyQuote(code) || code == '\'')
            return Message::tr("JSON needs straight double quotes here.");
        if (code >= 0x80 && unicode::isBlank(code))
            return Message::tr("JSON does not allow the special space %1. Use a plain one.", unicode::codeName(code));
        if (code == '/' || code == '#')
            return Message::tr("JSON does not allow comments.");
        if (nodes_.empty())
            return Message::tr("This is not JSON, which starts with “{” or “[”. Remove what stands before that.");
        return Message::tr("This is not valid JSON. Look for a missing or spare comma, quote or bracket.");
    }

    bool add(JsonNode::Kind kind, Literal literal = {}) {
        const std::size_t offset = text_.find_first_not_of(" \t\n\r,:", std::exchange(endOfLast_, consumed_));
        nodes_.push_back({kind, static_cast<std::uint32_t>(offset), 0, std::move(literal)});
        return true;
    }

    bool open(JsonNode::Kind kind) {
        constexpr std::size_t deepest = 100;
        open_.push_back(nodes_.size());
        add(kind);
        if (open_.size() > deepest)
            throw errorAtOffset(text_, nodes_.back().offset,
                                Message::tr("The JSON is nested more than %1 deep.", deepest));
        return true;
    }

    std::string_view text_;
    std::vector<JsonNode>& nodes_;
    std::vector<std::size_t> open_;
    std::size_t consumed_ = 0;
    std::size_t endOfLast_ = 0;
};

} // namespace

JsonDocument::JsonDocument(std::string_view text) : text_(text) {
    NodeCollector(text, nodes_).collect();
}

std::vector<const JsonNode*> JsonDocument::itemsOf(const Node& array) {
    std::vector<const Node*> items;
    for (const Node* item = &array + 1; item <= &array + array.inside; item += item->inside + 1)
        items.push_back(item);
    return items;
}

const JsonNode* JsonDocument::member(const Node& object, std::string_view key) const {
    if (object.kind != Node::Kind::object)
        return nullptr;
    const Node* found = nullptr;
    const std::vector<const Node*> items = itemsOf(object);
    for (std::size_t i = 0; i < items.size(); i += 2) {
        if (std::get<std::string>(items[i]->literal) != key)
            continue;
        if (found != nullptr)
            throw errorAt(*items[i], Message::tr("“%1” stands twice in this object. Remove one of the two.", key));
        found = items[i + 1];
    }
    return found;
}

Diagnostic JsonDocument::errorAt(const Node& node, Message message) const {
    return errorAtOffset(text_, node.offset, std::move(message));
}

} // namespace accltl
