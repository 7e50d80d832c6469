#include "import/pdq/element.h"

#include "import/common/words.h"
#include "language/excerpt.h"
#include "language/unicode.h"

#include <charconv>
#include <set>

namespace accltl::importer::pdq {
namespace {

/// Whether what stands between `&` and `;` is one of XML's five entities, or the number of a character.
bool namesACharacter(std::string_view reference) {
    if (!reference.starts_with('#'))
        return reference == lowerCase(reference) && isAmong(reference, "lt gt amp apos quot");
    const bool hexadecimal = reference.starts_with("#x");
    const char* const end = reference.data() + reference.size();
    std::uint32_t code = 0;
    return std::from_chars(reference.data() + (hexadecimal ? 2 : 1), end, code, hexadecimal ? 16 : 10).ptr == end &&
           code != 0 && code <= 0x10FFFF && !unicode::isHighSurrogate(code) && !unicode::isLowSurrogate(code);
}

/// pugixml keeps an entity that it does not know, encodes any number, and ends a text at `&#0;`.
void checkReferences(std::string_view text, Place place) {
    for (std::size_t start = text.find('&'); start != std::string_view::npos; start = text.find('&', start + 1)) {
        const std::size_t end = text.find_first_of(";&= ", start + 1);
        if (end != std::string_view::npos && text[end] == ';' &&
            !namesACharacter(text.substr(start + 1, end - start - 1)))
            throw Refusal(place, Message::tr("“%1” stands for no character in XML. Write the character itself, or "
                                             "“&amp;” for “&”.",
                                             excerpt(text.substr(start, end - start + 1))));
    }
}

/// Finds the faults that pugixml lets pass, in a document whose references are still as they were written.
class Validator : public pugi::xml_tree_walker {
public:
    Validator(const Source& source, Context& context) : source_(source), context_(context) {}

    bool for_each(pugi::xml_node& node) override {
        context_.poll();
        if (node.type() == pugi::node_pcdata)
            checkReferences(node.value(), Element(node.parent(), source_).place());
        if (node.type() != pugi::node_element)
            return true;
        const Place place = Element(node, source_).place();
        if (depth() >= static_cast<int>(deepestNesting))
            throw nestedTooDeep(place);
        if (depth() == 0 && node != node.root().find_child([](pugi::xml_node each) { return *each.name() != 0; }))
            throw Refusal(place, Message::tr("An XML file has one outermost element, and this is a second."));
        std::set<std::string_view> names;
        for (const pugi::xml_attribute attribute : node.attributes()) {
            checkReferences(attribute.value(), place);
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

std::string Element::text() const {
    // A comment splits the text into several nodes.
    std::string text;
    for (const pugi::xml_node child : node_.children())
        text += child.value();
    return unicode::composed(unicode::replaced(text, U"\u00A0", ' '));
}

std::string Element::attribute(const char* name) const {
    return unicode::composed(node_.attribute(name).value());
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

    load(pugi::parse_default & ~pugi::parse_escapes);
    Validator validator(source, context);
    document_->traverse(validator);
    load(pugi::parse_default);
}

void XmlFile::load(unsigned options) {
    // The text is UTF-8 by now, whatever its declaration says.
    const std::string& text = source_->text;
    const pugi::xml_parse_result result =
        document_->load_buffer(text.data(), text.size(), options, pugi::encoding_utf8);
    if (result)
        return;
    const Place place{source_, static_cast<std::size_t>(result.offset)};
    if (text.find('>', place.offset + 1) == std::string::npos)
        throw Refusal(place, Message::tr("The file ends before its XML does. Has it been cut short?"));
    throw Refusal(place, Message::tr("This is not well-formed XML: %1.", std::string_view(result.description())));
}

} // namespace accltl::importer::pdq
