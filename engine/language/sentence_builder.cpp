// A sentence becomes a union of conjunctive queries by multiplying out its & and |, and the queries that it uses.
// That can grow exponentially, so its size is worked out by arithmetic before anything is built.
#include "language/sentence_builder.h"

#include "language/operators.h"
#include "language/parts.h"

#include <unordered_set>

namespace accltl::language {
namespace {

/// Evaluates postfix nodes in an algebra that has `of(part)`, `one()`, `zero()`, `multiply` and `add`.
template <class Algebra>
Algebra evaluate(std::span<const Node> nodes, const std::vector<Part>& parts) {
    std::vector<Algebra> stack;
    auto part = parts.begin();
    for (const Node& node : nodes) {
        if (part != parts.end() && part->node == &node) {
            stack.push_back(Algebra::of(*part++));
        } else if (node.kind == Node::Kind::connective && node.count == 0) {
            stack.push_back(node.op == Operator::conjunction ? Algebra::one() : Algebra::zero());
        } else if (node.kind == Node::Kind::connective) {
            const auto first = stack.end() - node.count;
            for (auto operand = first + 1; operand != stack.end(); ++operand)
                node.op == Operator::conjunction ? first->multiply(*operand) : first->add(std::move(*operand));
            stack.erase(first + 1, stack.end());
        }
    }
    return std::move(stack.front());
}

/// Bounds on the work of multiplying out. `false` counts like `true`, since what it wipes out is built first.
struct Extent {
    double alternatives = 1;
    double items = 1;

    static Extent one() { return {}; }
    static Extent zero() { return {}; }
    static Extent of(const Part& part) {
        const std::size_t count = part.definition != nullptr ? part.definition->alternatives.size() : 1;
        const auto choices = static_cast<double>(std::max<std::size_t>(count, 1));
        return {choices,
                choices * static_cast<double>(1 + part.operands.size()) + static_cast<double>(part.definitionSize)};
    }
    void multiply(const Extent& other) {
        items = items * other.alternatives + other.items * alternatives;
        alternatives *= other.alternatives;
    }
    void add(const Extent& other) {
        items += other.items;
        alternatives += other.alternatives;
    }
};

struct Union {
    std::vector<std::vector<Choice>> alternatives;

    static Union one() { return {std::vector<std::vector<Choice>>(1)}; }
    static Union zero() { return {}; }
    static Union of(const Part& part) {
        Union result;
        if (part.definition == nullptr)
            result.alternatives.push_back({Choice{&part}});
        else
            for (const Conjunction& alternative : part.definition->alternatives)
                result.alternatives.push_back({Choice{&part, &alternative}});
        return result;
    }
    void multiply(const Union& other) {
        for (std::vector<Choice>& left : std::exchange(alternatives, {}))
            for (const std::vector<Choice>& right : other.alternatives) {
                const bool lastUse = &right == &other.alternatives.back();
                alternatives.push_back(lastUse ? std::exchange(left, {}) : left);
                alternatives.back().insert(alternatives.back().end(), right.begin(), right.end());
            }
    }
    void add(Union other) { std::ranges::move(other.alternatives, std::back_inserter(alternatives)); }
};

bool isPositive(Context& context, std::span<const Node> nodes, Dialect dialect) {
    bool positive = true;
    for (const Node& node : nodes) {
        if (node.kind != Node::Kind::connective || isChain(node.op))
            continue;
        positive = false;
        context.diagnostics.error(
            node.name.place,
            dialect == Dialect::query
                ? Message::tr("A query is positive, so it cannot have “%1”. It may use “&”, “|”, “=” and “!=”.",
                              node.name.text)
                : Message::tr("“%1” cannot stand inside “exists”, which reaches as far right as “&” and “|” go. Close "
                              "the quantifier with a bracket before it: “(exists x. …)”.",
                              node.name.text));
    }
    return positive;
}

std::optional<Sentence> multipliedOut(Context& context, std::span<const Node> nodes, const std::vector<Part>& parts,
                                      std::span<const HeadVariable> head, Span place) {
    if (!context.affords(evaluate<Extent>(nodes, parts).items, place))
        return std::nullopt;
    Sentence sentence{{}, place};
    const Union expansion = evaluate<Union>(nodes, parts);
    std::unordered_set<Conjunction> seen;
    for (const std::vector<Choice>& choices : expansion.alternatives) {
        std::optional<Conjunction> alternative = buildAlternative(context, choices, head);
        if (!alternative)
            return std::nullopt;
        alternative = normalised(std::move(*alternative));
        if (alternative && (expansion.alternatives.size() == 1 || seen.insert(*alternative).second))
            sentence.alternatives.push_back(std::move(*alternative));
    }
    return sentence;
}

} // namespace

std::optional<Sentence> buildSentence(Context& context, const Expression& expression, std::span<const Node> nodes) {
    const bool positive = isPositive(context, nodes, Dialect::formula);
    const std::optional<std::vector<Part>> parts = partsOf(context, expression, nodes, Dialect::formula);
    return positive && parts ? multipliedOut(context, nodes, *parts, {}, nodes.back().place) : std::nullopt;
}

std::optional<Query> buildQuery(Context& context, const Declaration& declaration, const QuerySyntax& syntax) {
    std::vector<HeadVariable> head;
    for (const Name& name : syntax.head)
        head.push_back({name});
    const std::span<const Node> nodes = syntax.body.nodes;
    const bool positive = isPositive(context, nodes, Dialect::query);
    const std::optional<std::vector<Part>> parts = partsOf(context, syntax.body, nodes, Dialect::query, head);
    if (!positive || !parts)
        return std::nullopt;
    Query query{std::string(declaration.name.text), {}, {}, declaration.place};
    for (const HeadVariable& variable : head) {
        if (variable.type)
            query.head.push_back({*variable.type, std::string(variable.name.text)});
        else
            context.diagnostics.error(variable.name.place,
                                      Message::tr("The head variable “%1” is in no atom of the "
                                                  "query. Use it there, or remove it from the head.",
                                                  variable.name.text));
    }
    std::optional<Sentence> body = query.head.size() == head.size()
                                       ? multipliedOut(context, nodes, *parts, head, declaration.place)
                                       : std::nullopt;
    if (!body)
        return std::nullopt;
    query.body = std::move(*body);
    return query;
}

std::size_t sizeOf(const Sentence& sentence) {
    std::size_t size = 0;
    for (const Conjunction& alternative : sentence.alternatives) {
        size += alternative.atoms.size();
        forEachTerm(alternative, [&](Term) { ++size; });
    }
    return size;
}

} // namespace accltl::language
