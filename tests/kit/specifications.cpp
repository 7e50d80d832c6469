#include "kit/specifications.h"

#include "language/decoding.h"
#include "language/reader.h"
#include "support/picking.h"

#include <filesystem>
#include <stdexcept>

namespace accltl::test {
namespace {

constexpr std::string_view caseFolder = "tests/cases/";

std::filesystem::path checkout() {
    return ACCLTL_SOURCE_DIR;
}

template <class Key, class Item>
Key requiredId(const Table<Key, Item>& items, std::string_view name) {
    if (const std::optional<Key> id = idNamed(items, name))
        return *id;
    throw std::runtime_error("nothing of this kind is named " + std::string(name));
}

} // namespace

Specification specificationOf(std::string_view text) {
    Reading reading = readSpecification(text, {.references = false});
    for (const Diagnostic& diagnostic : reading.diagnostics)
        if (diagnostic.severity == Severity::error)
            throw std::runtime_error(std::to_string(diagnostic.place.begin.line) + ":" +
                                     std::to_string(diagnostic.place.begin.column) + ": " + diagnostic.message.text());
    return std::move(reading.specification);
}

std::string sourceText(const std::string& relative) {
    DecodedText decoded = readTextFile(checkout() / relative);
    if (decoded.error)
        throw std::runtime_error(decoded.error->message.text());
    return std::move(decoded.text);
}

std::vector<std::string> sourceFiles(const std::string& folder, std::string_view extension) {
    std::vector<std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(checkout() / folder))
        if (entry.path().extension() == extension)
            files.push_back(entry.path().lexically_relative(checkout()).string());
    std::ranges::sort(files);
    return files;
}

Specification caseFile(const std::string& name) {
    return specificationOf(sourceText(std::string(caseFolder) + name));
}

std::vector<std::string> caseNames() {
    std::vector<std::string> names = sourceFiles(std::string(caseFolder), ".accltl");
    for (std::string& name : names)
        name.erase(0, caseFolder.size());
    return names;
}

const Check& checkNamed(const Specification& specification, std::string_view name) {
    return specification.checks[requiredId(specification.checks, name)];
}

const Query& queryNamed(const Specification& specification, std::string_view name) {
    return specification.queries[requiredId(specification.queries, name)];
}

RelationId relationNamed(const Schema& schema, std::string_view name) {
    return requiredId(schema.relations, name);
}

MethodId methodNamed(const Schema& schema, std::string_view name) {
    return requiredId(schema.methods, name);
}

} // namespace accltl::test
