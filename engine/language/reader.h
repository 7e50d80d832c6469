#pragma once

#include "model/specification.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace accltl {

enum class SymbolKind : std::uint8_t {
    type,
    relation,
    method,
    query,
    formula,
    automaton,
    constraint,
    dependency,
    check,
};

using SymbolId = Id<struct Symbol>;

/// A name that the file declares.
struct Symbol {
    struct Column {
        std::string name;
        /// Empty where an error hides it.
        std::string type;
        /// In the declaration of the relation, for an input too; or in the head of the query.
        Span place;
    };

    SymbolKind kind = SymbolKind::type;
    std::string name;
    /// Of the name, and of the whole declaration.
    Span place;
    Span declaration;
    /// The columns of a relation, the inputs of a method, or the head of a query.
    std::vector<Column> columns;
};

/// A use of a symbol, or of one of its columns. All of `Home_post` refers to Home, and all of `IsBind_find` to find.
struct Reference {
    Span place;
    SymbolId symbol;
    std::optional<std::uint32_t> column;
};

struct Reading {
    /// What could be understood. Its checks may be run only if there is no error.
    Specification specification;
    /// These three are in order of place. Symbols and references are there in spite of errors.
    std::vector<Diagnostic> diagnostics;
    Table<SymbolId, Symbol> symbols;
    std::vector<Reference> references;
};

struct ReadingOptions {
    /// Only an editor needs the references, and a large formula has many.
    bool references = true;
};

/// Reads decoded .accltl text, recovering from each error so as to report them all.
Reading readSpecification(std::string_view text, const ReadingOptions& options = {});

struct FormulaReading {
    /// That of the file, under the same ids, with the formula and its constants added.
    Specification specification;
    /// Absent if there is an error.
    std::optional<FormulaId> formula;
    /// Those of the formula alone, with places in its own text.
    std::vector<Diagnostic> diagnostics;
};

/// Reads one more formula, which may use every name that the file declares.
FormulaReading readFormula(std::string_view fileText, std::string_view formulaText);

} // namespace accltl
