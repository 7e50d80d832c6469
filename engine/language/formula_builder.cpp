#include "language/formula_builder.h"

#include "language/atoms.h"
#include "language/operators.h"
#include "language/sentence_builder.h"

namespace accltl::language {
namespace {

Traits ownTraits(Context& context, const Node& node) {
    if (node.subject)
        return context.names.meaning(*node.subject).traits;
    return {0, isLinear(node.op), isBranching(node.op), node.kind == Node::Kind::inequality};
}

std::size_t operandCount(const Node& node) {
    return node.kind == Node::Kind::connective ? node.count : node.kind == Node::Kind::endOfQuantifier ? 1 : 0;
}

std::optional<Message> misplacement(const Traits& traits, Logic logic, std::string_view name) {
    if (logic == Logic::guard && (traits.linear || traits.branching))
        return Message::tr("“%1” is temporal, but a guard speaks of one step only. Use more states instead.", name);
    if (logic == Logic::linear && traits.branching)
        return Message::tr("“%1” speaks of branching time, which only a “possible” check can ask about.", name);
    if (logic == Logic::branching && traits.linear)
        return Message::tr("“%1” speaks of one path, but a “possible” check has only “EX” and “AX”. Use those, or ask "
                           "with “sat”.",
                           name);
    return std::nullopt;
}

bool fitsLogic(Context& context, const Expression& expression, Logic logic) {
    bool fits = true;
    for (const Node& node : expression.nodes)
        if (std::optional<Message> message = misplacement(ownTraits(context, node), logic, node.name.text)) {
            context.diagnostics.error(node.name.place, std::move(*message));
            fits = false;
        }
    return fits;
}

/// The first node, and if that opens a quantifier, all up to its end.
std::span<const Node> leadingSentence(std::span<const Node> nodes) {
    std::size_t size = 0;
    for (std::size_t open = 0; size == 0 || open > 0; ++size) {
        open += nodes[size].kind == Node::Kind::quantifier ? 1 : 0;
        open -= nodes[size].kind == Node::Kind::endOfQuantifier ? 1 : 0;
    }
    return nodes.first(size);
}

std::optional<FormulaId> leafOf(Context& context, const Expression& expression, std::span<const Node> nodes) {
    const std::optional<SymbolId> subject = nodes.front().subject;
    if (subject && context.names.symbol(*subject).kind == SymbolKind::formula) {
        const std::optional<std::uint32_t> index = context.names.meaning(*subject).index;
        return index ? std::optional(FormulaId(*index)) : std::nullopt;
    }
    std::optional<Sentence> sentence = buildSentence(context, expression, nodes);
    return sentence ? std::optional(context.specification.formulas.make(std::move(*sentence))) : std::nullopt;
}

} // namespace

std::optional<Traits> traitsOf(Context& context, const Expression& expression, bool isDefinition) {
    Traits all;
    std::vector<std::size_t> depths;
    for (const Node& node : expression.nodes) {
        if (node.kind == Node::Kind::quantifier)
            continue;
        const Traits own = ownTraits(context, node);
        std::size_t depth = own.depth;
        for (std::size_t i = operandCount(node); i > 0; --i, depths.pop_back())
            depth = std::max(depth, depths.back() + 1);
        depths.push_back(depth);
        // A definition that only renames another one is a link of the chain too.
        const bool renames = isDefinition && expression.nodes.size() == 1 && node.subject &&
                             (context.names.symbol(*node.subject).kind == SymbolKind::formula ||
                              context.names.symbol(*node.subject).kind == SymbolKind::query);
        all = {depth + (renames ? 1 : 0), all.linear || own.linear, all.branching || own.branching,
               all.inequality || own.inequality};
        if (all.depth > deepestNesting) {
            context.diagnostics.error(node.name.place, nestedTooDeep());
            return std::nullopt;
        }
    }
    return all;
}

std::optional<FormulaId> assembleFormula(Context& context, const Expression& expression) {
    std::vector<FormulaId> stack;
    bool sound = true;
    for (std::span<const Node> rest = expression.nodes; !rest.empty();) {
        const std::span<const Node> nodes = leadingSentence(rest);
        rest = rest.subspan(nodes.size());
        if (nodes.front().kind == Node::Kind::connective) {
            const auto first = stack.end() - nodes.front().count;
            const FormulaId formula = context.specification.formulas.make(nodes.front().op, {first, stack.end()});
            stack.erase(first, stack.end());
            stack.push_back(formula);
        } else {
            const std::optional<FormulaId> leaf = leafOf(context, expression, nodes);
            sound = sound && leaf;
            stack.push_back(leaf.value_or(Formulas::truth));
        }
    }
    return sound ? std::optional(stack.front()) : std::nullopt;
}

std::optional<FormulaId> buildFormula(Context& context, Expression& expression, Logic logic) {
    resolveAtoms(context, expression, Dialect::formula);
    if (!traitsOf(context, expression, false))
        return std::nullopt;
    const std::optional<FormulaId> formula = assembleFormula(context, expression);
    return fitsLogic(context, expression, logic) ? formula : std::nullopt;
}

} // namespace accltl::language
