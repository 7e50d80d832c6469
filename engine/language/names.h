#pragma once

#include "language/diagnostics.h"
#include "language/spelling.h"
#include "language/syntax.h"

#include <array>
#include <unordered_map>

namespace accltl::language {

/// What an expression has, once the definitions that it uses are counted in.
struct Traits {
    std::size_t depth = 0;
    bool linear = false;
    bool branching = false;
    bool inequality = false;
};

/// What has been made of a symbol so far.
struct Meaning {
    /// Its place in the model's table of its kind. Absent after an error, which its uses then do not repeat.
    std::optional<std::uint32_t> index;
    /// The names of the columns may be known even where their types are not.
    bool hasColumns = false;
    std::unordered_map<std::string_view, std::uint32_t> positions;
    std::vector<TypeId> types;
    Traits traits;
    /// The atoms and terms of a query, or of a formula that is one sentence.
    std::size_t size = 0;
};

/// The symbols of a file. Looking one up records the reference, or reports why there is none.
class Names {
public:
    Names(Syntax& syntax, Reading& reading, Diagnostics& diagnostics, bool keepReferences);

    std::size_t size() const { return meanings_.size(); }
    const Symbol& symbol(SymbolId id) const { return reading_.symbols[id]; }
    Meaning& meaning(SymbolId id) { return meanings_[id]; }

    /// Neither records nor reports. Relations and queries share their names, so either kind finds both.
    std::optional<SymbolId> find(SymbolKind kind, std::string_view name) const;
    std::optional<SymbolId> use(SymbolKind kind, const Name& name);
    void refer(Span place, SymbolId id, std::optional<std::uint32_t> column = {});

    /// The model's id for a name of this kind.
    template <class Key>
    std::optional<Key> useAs(SymbolKind kind, const Name& name) {
        const std::optional<SymbolId> id = use(kind, name);
        return id && meanings_[*id].index ? std::optional(Key(*meanings_[*id].index)) : std::nullopt;
    }
    std::optional<TypeId> useType(const Name& name);
    std::optional<std::uint32_t> useColumn(SymbolId owner, const Name& column);
    /// Nothing if one is unknown or stands twice.
    std::optional<std::vector<std::uint32_t>> useColumns(SymbolId owner, const std::vector<Name>& columns);

    /// False if a name stands twice.
    bool declareColumns(SymbolId owner, const std::vector<Name>& columns);
    Symbol::Column& column(SymbolId owner, std::size_t position) { return reading_.symbols[owner].columns[position]; }

    /// Shows the speller each name of a kind, between a prefix and a suffix.
    void suggest(Speller& speller, SymbolKind kind, std::string_view prefix = {}, std::string_view suffix = {});
    /// Whether text that could not be parsed may have declared the name.
    bool skipped(std::string_view name) const { return syntax_.skippedNames.contains(name); }
    /// "“R” is a relation."
    Message describe(SymbolId id) const;

private:
    static constexpr std::size_t kindCount = static_cast<std::size_t>(SymbolKind::check) + 1;

    void declare(Declaration& declaration);
    void reportUnknown(SymbolKind kind, const Name& name);
    bool maySuggest();

    const Syntax& syntax_;
    Reading& reading_;
    Diagnostics& diagnostics_;
    bool keepReferences_;
    Table<SymbolId, Meaning> meanings_;
    std::array<std::unordered_map<std::string_view, SymbolId>, kindCount> byName_;
    std::array<std::vector<SymbolId>, kindCount> byKind_;
    /// Shared by all errors, so that many names and many errors do not multiply.
    std::size_t comparisonsLeft_ = 100'000;
};

/// What the passes after parsing share.
struct Context {
    Schema& schema;
    Specification& specification;
    Names& names;
    Diagnostics& diagnostics;
    /// How many more atoms and arguments the file's sentences may have, once multiplied out.
    double expansionLeft = 0;
    /// The strings that are not in their plain form, each at its first place.
    std::vector<std::pair<ConstantId, Span>> unusualStrings;

    /// Takes so many from what is left, or reports that the limit is passed.
    bool affords(double items, Span place);
};

} // namespace accltl::language
