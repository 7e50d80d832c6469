#include "language/definitions.h"

#include "language/atoms.h"
#include "language/formula_builder.h"
#include "language/sentence_builder.h"

namespace accltl::language {
namespace {

Expression* definitionIn(Declaration& declaration) {
    if (auto* query = std::get_if<QuerySyntax>(&declaration.body))
        return &query->body;
    auto* formula = std::get_if<FormulaSyntax>(&declaration.body);
    return formula != nullptr ? &formula->body : nullptr;
}

void defineQuery(Context& context, const Declaration& declaration, const QuerySyntax& syntax) {
    Meaning& meaning = context.names.meaning(declaration.symbol);
    const bool distinctHead = meaning.positions.size() == syntax.head.size();
    std::optional<Query> query = distinctHead ? buildQuery(context, declaration, syntax) : std::nullopt;
    if (!query)
        return;
    for (const Variable& variable : query->head) {
        context.names.column(declaration.symbol, meaning.types.size()).type = context.schema.types[variable.type].name;
        meaning.types.push_back(variable.type);
    }
    meaning.size = sizeOf(query->body);
    meaning.index = context.specification.queries.add(std::move(*query)).index;
}

void defineFormula(Context& context, const Declaration& declaration, const Expression& body) {
    std::optional<FormulaId> formula = assembleFormula(context, body);
    if (isAtomName(context.names, declaration.name.text))
        return context.diagnostics.error(
            declaration.name.place,
            Message::tr("“%1” is an atom already, so a formula cannot have that name.", declaration.name.text));
    if (!formula)
        return;
    Formulas& formulas = context.specification.formulas;
    // Every `true` of the file is one formula, which should not take one definition's name.
    if (formula == Formulas::truth || formula == Formulas::falsity)
        formula = formulas.make(
            Sentence{std::vector<Conjunction>(formula == Formulas::truth ? 1 : 0), body.nodes.back().place});
    formulas.setName(*formula, std::string(declaration.name.text));
    Meaning& meaning = context.names.meaning(declaration.symbol);
    meaning.index = formula->index;
    if (formulas[*formula].op == Operator::sentence)
        meaning.size = sizeOf(formulas.sentence(*formula));
}

void define(Context& context, Declaration& declaration) {
    const Expression& body = *definitionIn(declaration);
    const std::optional<Traits> traits = traitsOf(context, body, true);
    if (!traits)
        return;
    if (const auto* query = std::get_if<QuerySyntax>(&declaration.body))
        defineQuery(context, declaration, *query);
    else
        defineFormula(context, declaration, body);
    if (Meaning& meaning = context.names.meaning(declaration.symbol); meaning.index)
        meaning.traits = *traits;
}

Message cycleThrough(std::string_view used, std::string_view user) {
    if (used == user)
        return Message::tr("“%1” is defined in terms of itself. Definitions cannot be recursive.", used);
    return Message::tr("“%1” is defined in terms of itself, by way of “%2”. Definitions cannot be recursive.", used,
                       user);
}

struct Definition {
    Declaration* declaration = nullptr;
    enum class State : std::uint8_t { done, waiting, open } state = State::done;
    std::size_t nextNode = 0;
};

/// Depth first, with a stack of our own, because a chain of definitions is only measured once it has been followed.
void defineWithItsUses(Context& context, Table<SymbolId, Definition>& definitions, SymbolId root) {
    definitions[root].state = Definition::State::open;
    for (std::vector<SymbolId> open{root}; !open.empty();) {
        Definition& user = definitions[open.back()];
        const std::vector<Node>& nodes = definitionIn(*user.declaration)->nodes;
        if (user.nextNode == nodes.size()) {
            define(context, *user.declaration);
            user.state = Definition::State::done;
            open.pop_back();
        } else if (const Node& node = nodes[user.nextNode++]; node.subject) {
            Definition& used = definitions[*node.subject];
            if (used.state == Definition::State::open) {
                context.diagnostics.error(node.name.place,
                                          cycleThrough(used.declaration->name.text, user.declaration->name.text));
            } else if (used.state == Definition::State::waiting) {
                used.state = Definition::State::open;
                open.push_back(*node.subject);
            }
        }
    }
}

} // namespace

void buildDefinitions(Context& context, Syntax& syntax) {
    Table<SymbolId, Definition> definitions(context.names.size());
    for (Declaration& declaration : syntax.declarations) {
        Expression* body = definitionIn(declaration);
        if (body == nullptr)
            continue;
        const auto* query = std::get_if<QuerySyntax>(&declaration.body);
        if (query != nullptr)
            context.names.declareColumns(declaration.symbol, query->head);
        resolveAtoms(context, *body, query != nullptr ? Dialect::query : Dialect::formula);
        definitions[declaration.symbol] = {&declaration, Definition::State::waiting};
    }
    for (const SymbolId id : definitions.ids())
        if (definitions[id].state == Definition::State::waiting)
            defineWithItsUses(context, definitions, id);
}

} // namespace accltl::language
