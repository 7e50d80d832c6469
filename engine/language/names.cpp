#include "language/names.h"

#include "language/excerpt.h"
#include "language/lexer.h"

namespace accltl::language {
namespace {

std::size_t spaceOf(SymbolKind kind) {
    return static_cast<std::size_t>(kind == SymbolKind::query ? SymbolKind::relation : kind);
}

std::optional<TypeId> builtInType(std::string_view name) {
    if (!keywords::has(keywords::types, name))
        return std::nullopt;
    return name == "bool" ? Schema::boolType : name == "int" ? Schema::intType : Schema::stringType;
}

/// That there is no such thing, and how to declare one.
std::pair<Message, Message> wordsForMissing(SymbolKind kind, const std::string& name) {
    switch (kind) {
    case SymbolKind::type:
        return {Message::tr("There is no type “%1”.", name),
                Message::tr("Declare it with “type %1”, or use string, int or bool.", name)};
    case SymbolKind::relation:
        return {Message::tr("There is no relation “%1”.", name),
                Message::tr("Declare it with “relation %1(…)”.", name)};
    case SymbolKind::method:
        return {Message::tr("There is no access method “%1”.", name),
                Message::tr("Declare it with “access %1 on …”.", name)};
    case SymbolKind::query:
        return {Message::tr("There is no query “%1”.", name), Message::tr("Declare it with “query %1 = …”.", name)};
    case SymbolKind::automaton:
        return {Message::tr("There is no automaton “%1”.", name),
                Message::tr("Declare it with “automaton %1 { … }”.", name)};
    default:
        return {Message::tr("There is no constraint “%1”.", name),
                Message::tr("Declare it with “constraint %1: …”.", name)};
    }
}

} // namespace

Names::Names(Syntax& syntax, Reading& reading, Diagnostics& diagnostics, bool keepReferences)
    : syntax_(syntax), reading_(reading), diagnostics_(diagnostics), keepReferences_(keepReferences) {
    for (Declaration& declaration : syntax.declarations)
        if (declaration.kind)
            declare(declaration);
    meanings_ = Table<SymbolId, Meaning>(reading.symbols.size());
}

void Names::declare(Declaration& declaration) {
    const SymbolKind kind = *declaration.kind;
    const Name& name = declaration.name;
    declaration.symbol = reading_.symbols.add({kind, std::string(name.text), name.place, declaration.place});
    byKind_[static_cast<std::size_t>(kind)].push_back(declaration.symbol);
    const auto [entry, added] = byName_[spaceOf(kind)].try_emplace(name.text, declaration.symbol);
    if (!added)
        diagnostics_.error(name.place, Message::tr("“%1” is already declared on line %2. Rename one of the two.",
                                                   name.text, symbol(entry->second).place.begin.line));
    else if (kind == SymbolKind::type && builtInType(name.text))
        diagnostics_.error(name.place, Message::tr("The type “%1” is built in, and needs no declaration.", name.text));
    else if (kind == SymbolKind::formula &&
             (keywords::has(keywords::temporal, name.text) || keywords::has(keywords::constraints, name.text)))
        diagnostics_.error(name.place, Message::tr("A formula cannot be named “%1”, which is an operator or a kind of "
                                                   "constraint. Choose another name.",
                                                   name.text));
}

std::optional<SymbolId> Names::find(SymbolKind kind, std::string_view name) const {
    const auto& space = byName_[spaceOf(kind)];
    const auto entry = space.find(name);
    return entry == space.end() ? std::nullopt : std::optional(entry->second);
}

std::optional<SymbolId> Names::use(SymbolKind kind, const Name& name) {
    const std::optional<SymbolId> id = find(kind, name.text);
    if (id && symbol(*id).kind == kind) {
        refer(name.place, *id);
        return id;
    }
    reportUnknown(kind, name);
    return std::nullopt;
}

void Names::refer(Span place, SymbolId id, std::optional<std::uint32_t> column) {
    if (keepReferences_)
        reading_.references.push_back({place, id, column});
}

void Names::reportUnknown(SymbolKind kind, const Name& name) {
    if (skipped(name.text) || diagnostics_.full())
        return;
    auto [complaint, advice] = wordsForMissing(kind, excerpt(name.text));
    Speller speller(name.text);
    if (kind == SymbolKind::type)
        speller = Speller(name.text, keywords::types);
    suggest(speller, kind);
    for (const auto& space : byName_)
        if (const auto other = space.find(name.text); other != space.end()) {
            complaint = Message::tr("%1 %2", complaint, describe(other->second));
            if (&space == &byName_[spaceOf(kind)])
                advice = kind == SymbolKind::query
                             ? Message::tr("Give it a query of its own, such as “query Some%1 = %1”.", name.text)
                             : Message();
            break;
        }
    diagnostics_.error(name.place, speller.explain(complaint, advice));
}

std::optional<TypeId> Names::useType(const Name& name) {
    const std::optional<TypeId> builtIn = builtInType(name.text);
    return builtIn ? builtIn : useAs<TypeId>(SymbolKind::type, name);
}

std::optional<std::uint32_t> Names::useColumn(SymbolId owner, const Name& column) {
    const Meaning& meaning = meanings_[owner];
    if (const auto entry = meaning.positions.find(column.text); entry != meaning.positions.end()) {
        refer(column.place, owner, entry->second);
        return entry->second;
    }
    if (!meaning.hasColumns || diagnostics_.full())
        return std::nullopt;
    const Symbol& declared = symbol(owner);
    Speller speller(column.text);
    std::vector<std::string> names;
    for (std::size_t i = 0; i < declared.columns.size() && maySuggest(); ++i)
        speller.consider(names.emplace_back(declared.columns[i].name));
    const std::string name = excerpt(column.text);
    const Message complaint = declared.kind == SymbolKind::method
                                  ? Message::tr("The method %1 has no input “%2”.", declared.name, name)
                                  : Message::tr("%1 has no column “%2”.", declared.name, name);
    const bool listed = !names.empty() && names.size() == declared.columns.size();
    diagnostics_.error(
        column.place, speller.explain(complaint, listed ? Message::tr("It has %1.", Message::list(names)) : Message()));
    return std::nullopt;
}

std::optional<std::vector<std::uint32_t>> Names::useColumns(SymbolId owner, const std::vector<Name>& columns) {
    std::vector<std::uint32_t> positions;
    std::unordered_set<std::uint32_t> seen;
    for (const Name& column : columns) {
        const std::optional<std::uint32_t> position = useColumn(owner, column);
        if (position && seen.insert(*position).second)
            positions.push_back(*position);
        else if (position)
            diagnostics_.error(column.place, Message::tr("“%1” is listed twice. Remove one of the two.", column.text));
    }
    return positions.size() == columns.size() ? std::optional(std::move(positions)) : std::nullopt;
}

bool Names::declareColumns(SymbolId owner, const std::vector<Name>& columns) {
    Meaning& meaning = meanings_[owner];
    std::vector<Symbol::Column>& declared = reading_.symbols[owner].columns;
    meaning.hasColumns = true;
    meaning.positions.reserve(columns.size());
    declared.reserve(columns.size());
    for (const Name& column : columns) {
        if (!meaning.positions.try_emplace(column.text, declared.size()).second)
            diagnostics_.error(column.place,
                               Message::tr("“%1” stands twice in the declaration of %2. Give each place a "
                                           "name of its own.",
                                           column.text, symbol(owner).name));
        declared.push_back({std::string(column.text), {}, column.place});
    }
    return meaning.positions.size() == columns.size();
}

bool Names::maySuggest() {
    if (comparisonsLeft_ == 0)
        return false;
    --comparisonsLeft_;
    return true;
}

void Names::suggest(Speller& speller, SymbolKind kind, std::string_view prefix, std::string_view suffix) {
    std::string word;
    for (const SymbolId id : byKind_[static_cast<std::size_t>(kind)]) {
        if (!maySuggest())
            return;
        speller.consider(word.assign(prefix).append(symbol(id).name).append(suffix));
    }
}

Message Names::describe(SymbolId id) const {
    const std::string& name = symbol(id).name;
    switch (symbol(id).kind) {
    case SymbolKind::type:
        return Message::tr("“%1” is a type.", name);
    case SymbolKind::relation:
        return Message::tr("“%1” is a relation.", name);
    case SymbolKind::method:
        return Message::tr("“%1” is an access method.", name);
    case SymbolKind::query:
        return Message::tr("“%1” is a query.", name);
    case SymbolKind::formula:
        return Message::tr("“%1” is a formula.", name);
    case SymbolKind::automaton:
        return Message::tr("“%1” is an automaton.", name);
    case SymbolKind::constraint:
        return Message::tr("“%1” is a constraint.", name);
    case SymbolKind::dependency:
        return Message::tr("“%1” is a dependency.", name);
    default:
        return Message::tr("“%1” is a check.", name);
    }
}

bool Context::affords(double items, Span place) {
    if (items <= expansionLeft) {
        expansionLeft -= items;
        return true;
    }
    diagnostics.error(place, Message::tr("Written out in full, this makes the file grow by more than %1 atoms and "
                                         "arguments, which is the limit. Use fewer “|” under “&”, or smaller queries.",
                                         mostExpansion));
    return false;
}

} // namespace accltl::language
