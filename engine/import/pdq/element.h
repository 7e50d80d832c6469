#pragma once

#include "import/common/context.h"

#include <memory>
#include <pugixml.hpp>
#include <string_view>

namespace accltl::importer::pdq {

/// An XML element that knows its place, and refuses what it does not expect.
class Element {
public:
    Element(pugi::xml_node node, const Source& source) : node_(node), source_(&source) {}

    std::string_view tag() const { return node_.name(); }
    Place place() const;
    /// Here and in an attribute, accents are composed.
    std::string text() const;
    bool has(const char* attribute) const { return !node_.attribute(attribute).empty(); }
    /// Empty if the attribute is absent.
    std::string attribute(const char* name) const;
    std::string required(const char* name) const;

    /// The child elements, each of which must have one of these tags.
    std::vector<Element> children(std::string_view tags) const;
    /// Warns of each attribute but these.
    void expectAttributes(std::string_view names, Context& context) const;

private:
    pugi::xml_node node_;
    const Source* source_;
};

/// A well-formed file, which owns its elements.
class XmlFile {
public:
    XmlFile(const Source& source, Context& context);
    Element root() const { return {document_->document_element(), *source_}; }

private:
    void load(unsigned options);

    std::unique_ptr<pugi::xml_document> document_ = std::make_unique<pugi::xml_document>();
    const Source* source_;
};

} // namespace accltl::importer::pdq
