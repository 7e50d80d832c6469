#include "import/pdq/element.h"

#include "import/common/words.h"
#include "language/unicode.h"

#include <set>

namespace accltl::importer::pdq {
namespace {

Refusal malformed(Place place, pugi::xml_parse_status status) {
    pugi::xml_parse_result result;
    result.status = status;
    return {place, Message::tr("This is not well-formed XML: %1.", std::string_view(result.description()))};
}

/// pugixml encodes a reference such as `&#xD800;` although it names no character.
bool holdsOnlyCharacters(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const unicode::Character character = unicode::characterAt(text, at);
        if (!character.valid)
            return false;
        at += character.bytes;
    }
    return true;
}

/// Finds the faults that pugixml lets pass.
class Validator : public pugi::xml_tree_walker {
public:
    Validator(const Source& source, Context& context) : source_(source), context_(context) {}

    bool for_each(pugi::xml_node& node) override {
        context_.poll();
        if (node.type() != pugi::node_element)
            return true;
        const Place place = Element(node, source_).place();
        if (depth() >= static_cast<int>(deepestNesting))
            throw nestedTooDeep(place);
        if (depth() == 0 && node != node.root().find_child([](pugi::xml_node each) { return *each.name() != 0; }))
            throw Refusal(place, Message::tr("An XML file has one outermost element, and this is a second."));
        if (!holdsOnlyCharacters(node.text().get()))
            throw malformed(place, pugi::status_bad_pcdata);
        std::set<std::string_view> names;
        for (const pugi::xml_attribute attribute : node.attributes()) {
            if (!holdsOnlyCharacters(attribute.value()))
                throw malformed(place, pugi::status_bad_attribute);
            if (!names.insert(attribute.name()).second)
                throw Refusal(place, Message::tr("The attribute “%1” is given twice.", excerpt(attribute.name())));
        }
        return true;
    }

private:
    const Source& source_;
    Context& context_;
};

} // namespace

Place Element::place() const {
    // pugixml gives the offset of the name, after the `<`.
    return {source_, static_cast<std::size_t>(std::max<std::ptrdiff_t>(node_.offset_debug() - 1, 0))};
}

std::string Element::required(const char* name) const {
    if (!has(name))
        throw Refusal(place(), Message::tr("<%1> needs the attribute “%2”.", tag(), std::string_view(name)));
    return attribute(name);
}

std::vector<Element> Element::children(std::string_view tags) const {
    std::vector<Element> elements;
    for (const pugi::xml_node child : node_.children()) {
        if (child.type() != pugi::node_element)
            continue;
        const Element element(child, *source_);
        const std::vector<std::string> allowed = split(tags, " ");
        if (std::ranges::find(allowed, element.tag()) == allowed.end())
            throw Refusal(element.place(), Message::tr("<%1> cannot hold <%2>, only %3.", tag(), excerpt(element.tag()),
                                                       Message::list(allowed)));
        elements.push_back(element);
    }
    return elements;
}

void Element::expectAttributes(std::string_view names, Context& context) const {
    const std::vector<std::string> expected = split(names, " ");
    for (const pugi::xml_attribute attribute : node_.attributes())
        if (std::ranges::find(expected, attribute.name()) == expected.end())
            context.warn(place(), Message::tr("Skipped the attribute “%1”: <%2> has only %3.",
                                              excerpt(attribute.name()), tag(), Message::list(expected)));
}

XmlFile::XmlFile(const Source& source, Context& context) : source_(&source) {
    constexpr std::size_t bytesPerPart = 64;
    const std::string& text = source.text;
    const auto parts =
        static_cast<std::size_t>(std::ranges::count_if(text, [](char each) { return each == '<' || each == '='; }));
    if (parts > mostParts)
        throw Refusal({&source}, Message::tr("A file with over %1 tags and attributes is refused.", mostParts));
    context.hold(text.size() + parts * bytesPerPart);

    // The text is UTF-8 by now, whatever its declaration says.
    const pugi::xml_parse_result result =
        document_->load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    const Place place{&source, static_cast<std::size_t>(result.offset)};
    if (!result && text.find('>', place.offset + 1) == std::string::npos)
        throw Refusal(place, Message::tr("The file ends before its XML does. Has it been cut short?"));
    if (!result)
        throw malformed(place, result.status);
    Validator validator(source, context);
    document_->traverse(validator);
}

} // namespace accltl::importer::pdq
