#include "import/common/context.h"

#include "language/unicode.h"

#include <algorithm>
#include <tuple>

namespace accltl::importer {
namespace {

constexpr std::size_t mostWarnings = 10'000;

/// Turns places into lines and columns. Places in rising order cost one pass over the text in all.
class Locator {
public:
    ImportDiagnostic locate(Severity severity, Place place, const Message& message) {
        if (place.source != reached_.source) {
            reached_ = {place.source, 0};
            position_ = {1, 1};
        }
        const std::string& text = place.source->text;
        for (; reached_.offset < std::min(place.offset, text.size()); ++reached_.offset) {
            if (text[reached_.offset] == '\n')
                position_ = {position_.line + 1, 1};
            else if (unicode::startsCharacter(text[reached_.offset]))
                ++position_.column;
        }
        return {place.source->name, {severity, {position_, {position_.line, position_.column + 1}}, message}};
    }

private:
    Place reached_;
    Position position_;
};

} // namespace

Refusal neverClosed(Place opening, std::string_view closing) {
    return {opening, Message::tr("This is never closed with “%1”. Has the file been cut short?", closing)};
}

Refusal nestedTooDeep(Place place) {
    return {place, Message::tr("Nesting over %1 deep is refused.", deepestNesting)};
}

void Context::warn(Place place, Message message) {
    if (warnings_.size() < mostWarnings)
        warnings_.push_back({place, std::move(message)});
    else if (warnings_.size() == mostWarnings)
        warnings_.push_back({place, Message::tr("There are over %1 warnings. The rest are not shown.", mostWarnings)});
}

std::vector<ImportDiagnostic> Context::warnings() {
    std::ranges::stable_sort(warnings_, {},
                             [](const Warning& each) { return std::tuple(each.place.source, each.place.offset); });
    std::vector<ImportDiagnostic> located;
    Locator locator;
    for (const Warning& warning : warnings_)
        located.push_back(locator.locate(Severity::warning, warning.place, warning.message));
    return located;
}

ImportDiagnostic diagnose(const Refusal& refusal) {
    return Locator().locate(Severity::error, refusal.place, refusal.message);
}

} // namespace accltl::importer
