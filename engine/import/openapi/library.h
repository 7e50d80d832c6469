#pragma once

#include "import/openapi/document.h"

#include <map>
#include <set>

namespace accltl::importer::openapi {

/// The files of one import, between which `$ref` leads. Nothing else is ever opened or fetched.
class Library {
public:
    Library(const std::vector<Source>& sources, Context& context);

    /// The files that are whole descriptions, and not parts of one.
    const std::vector<const Node*>& descriptions() const { return descriptions_; }

    /// What the text of a `$ref` points at; nothing, after a warning, if that is in a file that we do not have.
    const Node* target(const Node& reference);
    /// The node itself, or what its chain of references ends in.
    const Node* resolve(const Node& node);
    /// Warns of what the import did not need but may be a sign of damage: unused files, and references into nothing.
    void checkRest();

private:
    const Document* documentFor(const Node& reference) const;
    void checkReferences(const Node& node, const Node& root);

    Context& context_;
    std::deque<Document> documents_;
    /// By their paths, without `.` and `..`.
    std::map<std::string, const Document*> byPath_;
    std::vector<const Node*> descriptions_;
    std::set<const Source*> used_;
    std::set<std::string> reported_;
};

/// The keys of a JSON pointer such as `#/paths/~1pets`, from its `#` on.
std::vector<std::string> pointerKeys(std::string_view reference);

} // namespace accltl::importer::openapi
