#pragma once

#include "import/import.h"

#include <exception>
#include <string>
#include <vector>

namespace accltl::importer {

/// How deep brackets, lists and maps may nest, in any format.
inline constexpr std::size_t deepestNesting = 200;
/// How many parts a file may have: JSON or YAML values, XML tags, SQL columns, or the words of one SQL statement.
inline constexpr std::size_t mostParts = 2'000'000;

/// A decoded file.
struct Source {
    std::string name;
    std::string text;
};

/// A byte of a source.
struct Place {
    const Source* source = nullptr;
    std::size_t offset = 0;
};

/// Ends an import at its first error: what comes after one cannot be trusted.
struct Refusal : std::exception {
    Refusal(Place where, Message why) : place(where), message(std::move(why)) {}
    const char* what() const noexcept override { return "the input is refused"; }
    Place place;
    Message message;
};

/// What any format can get wrong.
Refusal neverClosed(Place opening, std::string_view closing);
Refusal nestedTooDeep(Place place);

/// The budget and the warnings of one import.
class Context {
public:
    explicit Context(Budget& budget) : budget_(budget), lease_(budget) {}

    void poll(std::size_t work = 1) { budget_.poll(work); }
    /// Charges memory until the import ends.
    void hold(std::size_t bytes) { lease_.grow(bytes); }

    void warn(Place place, Message message);
    /// In order of place.
    std::vector<ImportDiagnostic> warnings();

private:
    struct Warning {
        Place place;
        Message message;
    };

    Budget& budget_;
    Lease lease_;
    std::vector<Warning> warnings_;
};

ImportDiagnostic diagnose(const Refusal& refusal);

} // namespace accltl::importer
