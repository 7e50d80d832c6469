#include "language/rule_builder.h"

#include "language/atoms.h"
#include "language/formula_builder.h"
#include "language/parts.h"

#include <set>

namespace accltl::language {
namespace {

using Rule = decltype(Constraint::rule);

Span placeOf(const ColumnSyntax& column) {
    return {column.owner.place.begin, column.column.place.end};
}

/// The model's index of the relation or method, and the position of the column in it.
std::optional<std::pair<std::uint32_t, std::uint32_t>> columnOf(Context& context, SymbolKind kind,
                                                                const ColumnSyntax& syntax) {
    const std::optional<SymbolId> owner = context.names.use(kind, syntax.owner);
    const std::optional<std::uint32_t> position = owner ? context.names.useColumn(*owner, syntax.column) : std::nullopt;
    if (!position || !context.names.meaning(*owner).index)
        return std::nullopt;
    return std::pair(*context.names.meaning(*owner).index, *position);
}

std::optional<std::vector<ColumnRef>> columnsOf(Context& context, const std::vector<ColumnSyntax>& written) {
    std::vector<ColumnRef> columns;
    for (const ColumnSyntax& syntax : written)
        if (const auto found = columnOf(context, SymbolKind::relation, syntax))
            columns.push_back({RelationId(found->first), found->second});
    return columns.size() == written.size() ? std::optional(std::move(columns)) : std::nullopt;
}

std::optional<Rule> ruleOf(Context& context, Expression& formula) {
    return buildFormula(context, formula, Logic::linear);
}

std::optional<Rule> ruleOf(Context& context, const DisjointSyntax& syntax) {
    std::optional<std::vector<ColumnRef>> columns = columnsOf(context, syntax.columns);
    if (!columns)
        return std::nullopt;
    if (columns->size() == 1) {
        context.diagnostics.error(placeOf(syntax.columns.front()),
                                  Message::tr("“disjoint” needs at least two columns, with a comma between them."));
        return std::nullopt;
    }
    std::set<ColumnRef> seen;
    std::unordered_map<TypeId, std::size_t> counts;
    for (const ColumnRef column : *columns)
        ++counts[context.schema.typeOf(column)];
    for (std::size_t i = 0; i < columns->size(); ++i) {
        const TypeId type = context.schema.typeOf((*columns)[i]);
        if (!seen.insert((*columns)[i]).second)
            context.diagnostics.error(
                placeOf(syntax.columns[i]),
                Message::tr("“%1” is listed twice. Remove one of the two.", syntax.columns[i].column.text));
        else if (i > 0 && counts[type] == 1)
            context.diagnostics.warn(placeOf(syntax.columns[i]),
                                     Message::tr("No other column here has the type %1, so this one is disjoint from "
                                                 "them anyway: different types share no value.",
                                                 context.schema.types[type].name));
    }
    return Disjointness{std::move(*columns)};
}

std::optional<Rule> ruleOf(Context& context, const FdSyntax& syntax) {
    const std::optional<SymbolId> relation = context.names.use(SymbolKind::relation, syntax.relation);
    if (!relation)
        return std::nullopt;
    const auto left = context.names.useColumns(*relation, syntax.left);
    auto right = context.names.useColumns(*relation, syntax.right);
    const Meaning& meaning = context.names.meaning(*relation);
    if (!left || !right || !meaning.index)
        return std::nullopt;
    if (syntax.right.empty() && !context.affords(static_cast<double>(meaning.types.size()), syntax.relation.place))
        return std::nullopt;
    if (syntax.right.empty())
        for (std::uint32_t position = 0; position < meaning.types.size(); ++position)
            right->push_back(position);
    const std::set<std::uint32_t> onTheLeft(left->begin(), left->end());
    std::erase_if(*right, [&](std::uint32_t position) { return onTheLeft.contains(position); });
    return FunctionalDependency{RelationId(*meaning.index), *left, std::move(*right)};
}

std::optional<Rule> ruleOf(Context& context, const OrderSyntax& syntax) {
    const auto first = context.names.useAs<MethodId>(SymbolKind::method, syntax.first);
    const auto later = context.names.useAs<MethodId>(SymbolKind::method, syntax.later);
    if (!first || !later)
        return std::nullopt;
    if (first == later)
        context.diagnostics.warn(
            syntax.later.place,
            Message::tr("%1 has to come before itself, so it can never be used.", syntax.later.text));
    return Order{*first, *later};
}

std::optional<Rule> ruleOf(Context& context, const FlowSyntax& syntax) {
    const auto input = columnOf(context, SymbolKind::method, syntax.input);
    std::optional<std::vector<ColumnRef>> sources = columnsOf(context, syntax.sources);
    if (!input || !sources)
        return std::nullopt;
    const Schema& schema = context.schema;
    const TypeId wanted = schema.input(MethodId(input->first), input->second).type;
    for (std::size_t i = 0; i < sources->size(); ++i)
        if (const TypeId type = schema.typeOf((*sources)[i]); type != wanted)
            context.diagnostics.error(placeOf(syntax.sources[i]),
                                      Message::tr("This column has the type %1, so it can never feed the input “%2”, "
                                                  "which has the type %3. Give both one type.",
                                                  schema.types[type].name, syntax.input.column.text,
                                                  schema.types[wanted].name));
    return Flow{MethodId(input->first), input->second, std::move(*sources)};
}

/// How many of a rule's nodes make up its left side.
std::size_t sizeOfLeftSide(const std::vector<Node>& nodes) {
    const Position arrow = nodes.back().name.place.begin;
    return static_cast<std::size_t>(
        std::ranges::count_if(nodes, [&](const Node& node) { return node.place.begin < arrow; }));
}

std::optional<Message> faultInDependency(const Context& context, const Node& node, bool onTheLeft) {
    if (node.kind == Node::Kind::connective && (node.op != Operator::conjunction || node.count == 0))
        return Message::tr("A dependency cannot have “%1” here. Each side is one or more atoms, joined by “&”.",
                           node.name.text);
    if (node.kind == Node::Kind::inequality)
        return Message::tr("A dependency cannot have “%1”. Its right side may be an equality.", node.name.text);
    if (node.kind == Node::Kind::equality && onTheLeft)
        return Message::tr("An equality can only stand on the right of a dependency. On the left, repeat a variable.");
    if (node.subject && context.names.symbol(*node.subject).kind == SymbolKind::query)
        return Message::tr("“%1” is a query, and a dependency speaks of relations only.", node.name.text);
    return std::nullopt;
}

bool isShapedLikeADependency(Context& context, const Declaration& declaration, const std::vector<Node>& nodes) {
    if (nodes.back().kind != Node::Kind::connective || nodes.back().op != Operator::implication) {
        context.diagnostics.error(
            declaration.name.place,
            Message::tr("A dependency needs “->” between two sides, as in “R(x, y) -> S(y, z)”."));
        return false;
    }
    bool shaped = true;
    const std::size_t left = sizeOfLeftSide(nodes);
    for (std::size_t i = 0; i + 1 < nodes.size(); ++i)
        if (std::optional<Message> fault = faultInDependency(context, nodes[i], i < left)) {
            context.diagnostics.error(nodes[i].name.place, std::move(*fault));
            shaped = false;
        }
    return shaped;
}

bool equatesOnlyTheLeft(Context& context, const std::vector<Part>& parts, std::size_t partsOnTheLeft) {
    std::set<Term> onTheLeft;
    bool sound = true;
    for (std::size_t i = 0; i < parts.size(); ++i)
        for (const Operand& operand : parts[i].operands) {
            if (i < partsOnTheLeft) {
                onTheLeft.insert(operand.term);
            } else if (parts[i].node->kind == Node::Kind::equality &&
                       operand.written->kind == TermSyntax::Kind::variable && !onTheLeft.contains(operand.term)) {
                const Name& name = operand.written->written;
                context.diagnostics.error(
                    name.place,
                    Message::tr("“%1” is equated, so it has to be in an atom on the left of “->”.", name.text));
                sound = false;
            }
        }
    return sound;
}

} // namespace

void addConstraint(Context& context, const Declaration& declaration, ConstraintSyntax& syntax) {
    if (std::optional<Rule> rule = std::visit([&](auto& written) { return ruleOf(context, written); }, syntax.rule))
        context.names.meaning(declaration.symbol).index =
            context.specification.constraints
                .add({std::string(declaration.name.text), std::move(*rule), declaration.place})
                .index;
}

void addDependency(Context& context, const Declaration& declaration, DependencySyntax& syntax) {
    resolveAtoms(context, syntax.rule, Dialect::query);
    const std::vector<Node>& nodes = syntax.rule.nodes;
    const bool shaped = isShapedLikeADependency(context, declaration, nodes);
    const std::optional<std::vector<Part>> parts = partsOf(context, syntax.rule, nodes, Dialect::query);
    if (!shaped || !parts)
        return;
    const Node* rightSide = &nodes[sizeOfLeftSide(nodes)];
    const std::ptrdiff_t left = std::ranges::count_if(*parts, [&](const Part& part) { return part.node < rightSide; });
    if (!equatesOnlyTheLeft(context, *parts, static_cast<std::size_t>(left)))
        return;
    std::vector<Choice> choices;
    for (const Part& part : *parts)
        choices.push_back({&part});
    std::optional<Conjunction> both = buildAlternative(context, choices, {});
    if (!both)
        return;
    for (Atom& atom : both->atoms)
        std::ranges::sort(atom.arguments);
    const auto middle = both->atoms.begin() + left;
    context.specification.dependencies.push_back({std::string(declaration.name.text),
                                                  std::move(both->variables),
                                                  {both->atoms.begin(), middle},
                                                  {middle, both->atoms.end()},
                                                  std::move(both->equalities),
                                                  declaration.place});
}

} // namespace accltl::language
