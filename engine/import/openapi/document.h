#pragma once

#include "import/common/context.h"

#include <deque>
#include <string_view>

namespace accltl::importer::openapi {

struct Node;

struct Member {
    std::string key;
    /// Of the key, which is where a reader looks for the member.
    Place place;
    const Node* value = nullptr;
};

/// A JSON or YAML value with its place. A scalar stays text, with its accents composed: OpenAPI says what each one
/// means.
struct Node {
    enum class Kind : std::uint8_t { null, scalar, list, map };

    Kind kind = Kind::null;
    Place place;
    std::string text;
    /// In the file's order. Those of a list have no keys.
    std::vector<Member> members;
    /// The members of a map, by position, in the order of their keys.
    std::vector<std::uint32_t> sorted;

    static const Node& nothing();

    const Node* find(std::string_view key) const;
    /// A null node if there is no such member.
    const Node& operator[](std::string_view key) const;
    /// These refuse a node of another kind. A null one has no members.
    const std::vector<Member>& entries() const;
    const std::vector<Member>& items() const;
};

/// A file's tree, built from a parser's events. It refuses to grow beyond the limits.
class Document {
public:
    Document(const Source& source, Context& context) : source_(source), context_(context) {}
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    const Source& source() const { return source_; }
    const Node* root() const { return root_; }
    bool awaitsKey() const;

    /// An anchor other than 0 lets an alias repeat the value.
    void addScalar(std::size_t offset, std::optional<std::string> text, std::size_t anchor = 0);
    void open(std::size_t offset, Node::Kind kind, std::size_t anchor = 0);
    void close();
    void addAlias(std::size_t offset, std::size_t anchor);

private:
    /// A value, measured as if its aliases were written out.
    struct Measured {
        Node* node = nullptr;
        std::size_t size = 1;
        std::size_t depth = 0;
    };
    struct Open {
        Measured value;
        std::size_t anchor = 0;
        bool awaitsValue = false;
    };

    Node& create(std::size_t offset, Node::Kind kind);
    void count(const Measured& value, std::size_t offset);
    void attach(const Measured& value, std::size_t anchor);
    void settleKeys(Node& map);

    const Source& source_;
    Context& context_;
    std::deque<Node> nodes_;
    const Node* root_ = nullptr;
    std::vector<Open> open_;
    std::vector<Measured> anchors_;
    std::size_t size_ = 0;
};

/// These throw a Refusal.
void parseJson(Document& document);
void parseYaml(Document& document, Context& context);

} // namespace accltl::importer::openapi
