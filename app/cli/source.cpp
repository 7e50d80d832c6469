#include "cli/source.h"

#include "cli/console.h"
#include "import/import.h"
#include "language/lexer.h"
#include "language/reader.h"
#include "language/spelling.h"
#include "report/diagnostic_text.h"
#include "support/picking.h"

namespace accltl::cli {
namespace {

template <class Key, class Item>
std::optional<Key> findNamed(const Table<Key, Item>& items, const std::string& wanted, const Message& complaint,
                             std::vector<Diagnostic>& diagnostics) {
    const std::string name = canonicalName(wanted);
    if (const std::optional<Key> id = idNamed(items, name))
        return id;
    std::vector<std::string> names;
    for (const Item& item : items)
        names.push_back(item.name);
    const Message advice = names.empty() ? Message() : Message::tr("It has %1.", Message::list(names));
    diagnostics.push_back({.message = Speller(name, names).explain(complaint, advice)});
    return std::nullopt;
}

} // namespace

TextSource::TextSource(const std::string& path, std::size_t mostBytes) : name(path == "-" ? "<stdin>" : path) {
    DecodedText decoded = readTextFile(path, mostBytes);
    text = std::move(decoded.text);
    if (decoded.error)
        diagnostics.push_back(std::move(*decoded.error));
    if (decoded.warning)
        diagnostics.push_back(std::move(*decoded.warning));
}

void TextSource::show(std::span<const Diagnostic> some) const {
    writeError(diagnosticsText(name, text, some));
}

bool TextSource::showDiagnostics() const {
    show(diagnostics);
    return !failed();
}

Source::Source(const std::string& path) : TextSource(path) {
    if (!failed()) {
        Reading reading = readSpecification(text, {.references = false});
        specification = std::move(reading.specification);
        std::ranges::move(reading.diagnostics, std::back_inserter(diagnostics));
        if (failed() && specification.schema->relations.empty() && detectFormat(text) != SourceFormat::accltl)
            diagnostics = {
                {Severity::error,
                 {{1, 1}, {1, 1}},
                 Message::tr("This looks like OpenAPI, SQL or PDQ, not like an .accltl file. Convert it first, "
                             "with “accltl import”.")}};
    }
    readable_ = !failed();
}

std::optional<CheckId> Source::findCheck(const std::string& wanted) {
    const Message complaint = Message::tr("The file has no check “%1”.", wanted);
    return readable_ ? findNamed(specification.checks, wanted, complaint, diagnostics) : std::nullopt;
}

std::optional<QueryId> Source::findQuery(const std::string& wanted) {
    const Message complaint = Message::tr("The file has no query “%1”.", wanted);
    return readable_ ? findNamed(specification.queries, wanted, complaint, diagnostics) : std::nullopt;
}

} // namespace accltl::cli
