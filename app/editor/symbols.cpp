#include "editor/symbols.h"

#include <QCoreApplication>

namespace accltl {

QString nameOf(SymbolKind kind) {
    static constexpr std::array namesByKind{
        QT_TRANSLATE_NOOP("accltl::Symbol", "type"),       QT_TRANSLATE_NOOP("accltl::Symbol", "relation"),
        QT_TRANSLATE_NOOP("accltl::Symbol", "method"),     QT_TRANSLATE_NOOP("accltl::Symbol", "query"),
        QT_TRANSLATE_NOOP("accltl::Symbol", "formula"),    QT_TRANSLATE_NOOP("accltl::Symbol", "automaton"),
        QT_TRANSLATE_NOOP("accltl::Symbol", "constraint"), QT_TRANSLATE_NOOP("accltl::Symbol", "dependency"),
        QT_TRANSLATE_NOOP("accltl::Symbol", "check")};
    return QCoreApplication::translate("accltl::Symbol", namesByKind[static_cast<std::size_t>(kind)]);
}

std::optional<Reference> referenceAt(const Reading& reading, Position position) {
    const auto after = std::ranges::upper_bound(reading.references, position, {},
                                                [](const Reference& reference) { return reference.place.begin; });
    if (after != reading.references.begin() && position <= std::prev(after)->place.end)
        return *std::prev(after);
    for (const SymbolId id : reading.symbols.ids())
        if (const Span place = reading.symbols[id].place; place.begin <= position && position <= place.end)
            return Reference{place, id};
    return std::nullopt;
}

Span definitionOf(const Reading& reading, const Reference& reference) {
    const Symbol& symbol = reading.symbols[reference.symbol];
    return reference.column ? symbol.columns[*reference.column].place : symbol.place;
}

} // namespace accltl
