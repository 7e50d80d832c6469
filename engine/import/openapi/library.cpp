#include "import/openapi/library.h"

#include "import/common/words.h"
#include "language/excerpt.h"
#include "language/unicode.h"

#include <charconv>
#include <filesystem>

namespace accltl::importer::openapi {
namespace {

std::string normalPath(const std::filesystem::path& path) {
    return unicode::composed(path.lexically_normal().generic_string());
}

std::string withoutPercentSigns(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned byte = 0;
        const char* digits = text.data() + at + 1;
        const bool escaped =
            text[at] == '%' && at + 2 < text.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        plain += escaped ? static_cast<char>(byte) : text[at];
        at += escaped ? 2 : 0;
    }
    return unicode::composed(plain);
}

const Node* follow(const Node* node, std::string_view reference) {
    for (const std::string& key : pointerKeys(reference)) {
        const std::int64_t index = integerOf(key).value_or(-1);
        const bool inList = node->kind == Node::Kind::list && index >= 0 && std::cmp_less(index, node->members.size());
        node = inList ? node->members[static_cast<std::size_t>(index)].value : node->find(key);
        if (!node)
            break;
    }
    return node;
}

/// YAML can start with a brace too, but only its keys go without double quotes.
bool isJson(std::string_view text) {
    constexpr std::string_view spaces = " \t\n";
    text.remove_prefix(text.find_first_not_of(spaces));
    if (!text.starts_with('{'))
        return text.starts_with("/*") || text.starts_with("//");
    const std::size_t key = text.find_first_not_of(spaces, 1);
    return key == std::string_view::npos || (!isAsciiLetter(text[key]) && text[key] != '\'');
}

/// Tells a description from a part of one, and refuses a version that we do not know.
bool isDescription(const Node& root) {
    const Node* version = root.find("openapi") ? root.find("openapi") : root.find("swagger");
    if (!version)
        return false;
    const std::vector<std::string> numbers = split(version->text, ".");
    if (numbers.empty() || !isAmong(numbers.front(), "2 3"))
        throw Refusal(version->place, Message::tr("Version “%1” is not supported, only OpenAPI 2.0, 3.0 and 3.1.",
                                                  excerpt(version->text)));
    return true;
}

} // namespace

std::vector<std::string> pointerKeys(std::string_view reference) {
    const std::size_t hash = reference.find('#');
    std::vector<std::string> keys = split(hash == std::string_view::npos ? "" : reference.substr(hash + 1), "/");
    for (std::string& key : keys) {
        key = withoutPercentSigns(key);
        for (std::size_t at = key.find('~'); at != std::string::npos && at + 1 < key.size(); at = key.find('~', at + 1))
            if (key[at + 1] == '0' || key[at + 1] == '1')
                key.replace(at, 2, key[at + 1] == '0' ? "~" : "/");
    }
    return keys;
}

Library::Library(const std::vector<Source>& sources, Context& context) : context_(context) {
    for (const Source& source : sources) {
        Document& document = documents_.emplace_back(source, context);
        if (isJson(source.text))
            parseJson(document);
        else
            parseYaml(document, context);
        if (!document.root() || document.root()->kind == Node::Kind::scalar)
            throw Refusal({&source}, Message::tr("OpenAPI expects keys with values here."));
        byPath_[normalPath(source.name)] = &document;
        if (isDescription(*document.root())) {
            descriptions_.push_back(document.root());
            used_.insert(&source);
        }
    }
    if (descriptions_.empty())
        throw Refusal({&sources.front()},
                      Message::tr("This is no OpenAPI description: it has no “openapi” or “swagger” key at the top."));
}

const Document* Library::documentFor(const Node& reference) const {
    const std::filesystem::path home = reference.place.source->name;
    const std::filesystem::path file = withoutPercentSigns(reference.text.substr(0, reference.text.find('#')));
    if (const auto exact = byPath_.find(normalPath(file.empty() ? home : home.parent_path() / file));
        exact != byPath_.end())
        return exact->second;
    // The user may have saved what a URL names.
    if (reference.text.find("://") != std::string::npos)
        for (const auto& [path, document] : byPath_)
            if (std::filesystem::path(path).filename() == file.filename())
                return document;
    return nullptr;
}

const Node* Library::target(const Node& reference) {
    context_.poll(4);
    const std::size_t hash = reference.text.find('#');
    const Document* document = documentFor(reference);
    if (!document) {
        if (const std::string file = reference.text.substr(0, hash); reported_.insert(file).second)
            context_.warn(reference.place, Message::tr("Skipped what is in “%1”: nothing is fetched. Import that file "
                                                       "together with this one.",
                                                       file));
        return nullptr;
    }
    used_.insert(&document->source());
    if (const Node* node = follow(document->root(), reference.text))
        return node;
    if (reference.text.compare(hash, 2, "#/") == 0)
        throw Refusal(reference.place, Message::tr("“%1” refers to nothing. Is it mistyped, or has the file been cut "
                                                   "short?",
                                                   reference.text));
    if (reported_.insert(reference.text).second)
        context_.warn(reference.place,
                      Message::tr("Skipped “%1”: only references by path are followed.", reference.text));
    return nullptr;
}

const Node* Library::resolve(const Node& node) {
    const Node* reached = &node;
    for (std::size_t steps = 0; reached && (*reached)["$ref"].kind == Node::Kind::scalar; ++steps) {
        if (steps == deepestNesting)
            throw Refusal(node.place, Message::tr("This reference leads only to further references."));
        reached = target((*reached)["$ref"]);
    }
    return reached;
}

void Library::checkRest() {
    for (const Document& document : documents_) {
        if (used_.contains(&document.source()))
            checkReferences(*document.root(), *document.root());
        else
            context_.warn({&document.source()}, Message::tr("Skipped this file, which no GET operation refers to."));
    }
}

void Library::checkReferences(const Node& node, const Node& root) {
    context_.poll();
    const Node& reference = node["$ref"];
    if (reference.text.starts_with("#/") && !follow(&root, reference.text) && reported_.insert(reference.text).second)
        context_.warn(
            reference.place,
            Message::tr("“%1” refers to nothing. Is it mistyped, or has the file been cut short?", reference.text));
    for (const Member& member : node.members)
        if (!member.key.starts_with("x-") && !member.key.starts_with("example"))
            checkReferences(*member.value, root);
}

} // namespace accltl::importer::openapi
