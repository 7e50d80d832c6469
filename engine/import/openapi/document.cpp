#include "import/openapi/document.h"

#include "language/excerpt.h"
#include "language/unicode.h"

#include <map>

namespace accltl::importer::openapi {

const Node& Node::nothing() {
    static const Node null;
    return null;
}

const Node* Node::find(std::string_view key) const {
    const auto keyAt = [&](std::uint32_t position) { return std::string_view(members[position].key); };
    const auto found = std::ranges::lower_bound(sorted, key, {}, keyAt);
    return found != sorted.end() && keyAt(*found) == key ? members[*found].value : nullptr;
}

const Node& Node::operator[](std::string_view key) const {
    const Node* member = find(key);
    return member ? *member : nothing();
}

const std::vector<Member>& Node::entries() const {
    if (kind != Kind::map && kind != Kind::null)
        throw Refusal(place, Message::tr("OpenAPI expects keys with values here."));
    return members;
}

const std::vector<Member>& Node::items() const {
    if (kind != Kind::list && kind != Kind::null)
        throw Refusal(place, Message::tr("OpenAPI expects a list here."));
    return members;
}

bool Document::awaitsKey() const {
    return !open_.empty() && open_.back().value.node->kind == Node::Kind::map && !open_.back().awaitsValue;
}

void Document::addScalar(std::size_t offset, std::optional<std::string> text, std::size_t anchor) {
    if (text)
        text = unicode::composed(*text);
    // A key needs no node of its own, and keys are half of a file.
    if (awaitsKey() && anchor == 0) {
        open_.back().value.node->members.push_back({std::move(text).value_or("null"), {&source_, offset}});
        open_.back().awaitsValue = true;
        return;
    }
    Node& node = create(offset, text ? Node::Kind::scalar : Node::Kind::null);
    node.text = std::move(text).value_or("");
    context_.hold(node.text.size());
    attach({&node}, anchor);
}

void Document::open(std::size_t offset, Node::Kind kind, std::size_t anchor) {
    open_.push_back({{&create(offset, kind), 1, 1}, anchor});
}

void Document::close() {
    const Open closed = open_.back();
    open_.pop_back();
    if (closed.value.node->kind == Node::Kind::map)
        settleKeys(*closed.value.node);
    attach(closed.value, closed.anchor);
}

void Document::addAlias(std::size_t offset, std::size_t anchor) {
    if (anchor >= anchors_.size() || !anchors_[anchor].node)
        throw Refusal({&source_, offset}, Message::tr("This alias is inside the value that it repeats."));
    count(anchors_[anchor], offset);
    attach(anchors_[anchor], 0);
}

Node& Document::create(std::size_t offset, Node::Kind kind) {
    count({.depth = kind == Node::Kind::list || kind == Node::Kind::map ? 1U : 0U}, offset);
    context_.hold(sizeof(Node) + sizeof(Member));
    nodes_.push_back({kind, {&source_, offset}});
    return nodes_.back();
}

void Document::count(const Measured& value, std::size_t offset) {
    context_.poll();
    size_ += value.size;
    if (size_ > mostParts)
        throw Refusal(
            {&source_, offset},
            Message::tr("A file of over %1 values, counting what its aliases repeat, is refused.", mostParts));
    if (open_.size() + value.depth > deepestNesting)
        throw nestedTooDeep({&source_, offset});
}

void Document::attach(const Measured& value, std::size_t anchor) {
    if (anchor != 0) {
        anchors_.resize(std::max(anchors_.size(), anchor + 1));
        anchors_[anchor] = value;
    }
    if (open_.empty()) {
        root_ = value.node;
        return;
    }
    Open& parent = open_.back();
    parent.value.size += value.size;
    parent.value.depth = std::max(parent.value.depth, value.depth + 1);
    std::vector<Member>& members = parent.value.node->members;
    if (parent.value.node->kind == Node::Kind::list) {
        members.push_back({{}, value.node->place, value.node});
    } else if (std::exchange(parent.awaitsValue, !parent.awaitsValue)) {
        members.back().value = value.node;
    } else {
        context_.hold(value.node->text.size());
        members.push_back({value.node->text, value.node->place});
    }
}

/// Keeps the last of a repeated key, as most readers do, and takes in what YAML's merge key `<<` names.
void Document::settleKeys(Node& map) {
    std::vector<Member> written = std::exchange(map.members, {});
    std::map<std::string, std::uint32_t> positions;
    const auto add = [&](const Member& member) {
        context_.poll();
        const bool isNew = positions.try_emplace(member.key, map.members.size()).second;
        if (isNew)
            map.members.push_back(member);
        return isNew;
    };
    std::vector<const Node*> merged;
    for (const Member& member : written) {
        if (member.key == "<<" && member.value->kind == Node::Kind::map) {
            merged.push_back(member.value);
        } else if (member.key == "<<" && member.value->kind == Node::Kind::list) {
            for (const Member& item : member.value->members)
                merged.push_back(item.value);
        } else if (!add(member)) {
            const Member earlier = std::exchange(map.members[positions[member.key]], member);
            context_.warn(earlier.place,
                          Message::tr("Skipped “%1”, which is given again further on.", excerpt(member.key)));
        }
    }
    for (const Node* other : merged)
        for (const Member& member : other->entries())
            if (add(member))
                context_.hold(sizeof member + member.key.size());
    for (const auto& [key, position] : positions)
        map.sorted.push_back(position);
}

} // namespace accltl::importer::openapi
