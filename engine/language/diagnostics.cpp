#include "language/diagnostics.h"

namespace accltl::language {

Message nestedTooDeep() {
    return Message::tr("This is nested more than %1 deep, which is the limit. A definition that uses another counts as "
                       "nesting; a chain of “&” or “|” without brackets does not.",
                       deepestNesting);
}

void Diagnostics::error(Span place, Message message) {
    if (full())
        return;
    found_.push_back({Severity::error, place, std::move(message)});
    ++errors_;
}

void Diagnostics::warn(Span place, Message message) {
    if (found_.size() - errors_ < mostErrors)
        found_.push_back({Severity::warning, place, std::move(message)});
}

std::vector<Diagnostic> Diagnostics::take() {
    std::vector<Diagnostic> found = std::exchange(found_, {});
    std::ranges::stable_sort(found, {}, [](const Diagnostic& diagnostic) { return diagnostic.place.begin; });
    const auto repeats = [](const Diagnostic& a, const Diagnostic& b) {
        return a.place == b.place && a.severity == b.severity;
    };
    found.erase(std::unique(found.begin(), found.end(), repeats), found.end());
    if (full())
        found.push_back({Severity::error, found.back().place,
                         Message::tr("Reading stopped after %1 errors. There may be more.", mostErrors)});
    errors_ = 0;
    return found;
}

} // namespace accltl::language
