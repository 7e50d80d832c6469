#include "language/parts.h"

#include "language/schema_builder.h"

namespace accltl::language {
namespace {

class PartFinder {
public:
    PartFinder(Context& context, const Expression& expression, Dialect dialect, std::span<HeadVariable> head)
        : context_(context), expression_(expression), dialect_(dialect), head_(head) {
        for (const HeadVariable& variable : head)
            bind(variable.name.text);
    }

    std::optional<std::vector<Part>> find(std::span<const Node> nodes) && {
        for (const Node& node : nodes) {
            if (node.kind == Node::Kind::atom)
                parts_.push_back(atom(node));
            else if (node.kind == Node::Kind::equality || node.kind == Node::Kind::inequality)
                parts_.push_back(comparison(node));
            else if (node.kind != Node::Kind::connective)
                changeScope(node);
        }
        return sound_ ? std::optional(std::move(parts_)) : std::nullopt;
    }

private:
    void fail(Span place, Message message) {
        context_.diagnostics.error(place, std::move(message));
        sound_ = false;
    }

    void bind(std::string_view name) { scopes_[name].push_back(variableCount_++); }

    void changeScope(const Node& quantifier) {
        for (const TermSyntax& variable : expression_.termsOf(quantifier)) {
            if (quantifier.kind == Node::Kind::quantifier)
                bind(variable.written.text);
            else
                scopes_[variable.written.text].pop_back();
        }
    }

    Term variable(const Name& name) {
        std::vector<std::uint32_t>& bindings = scopes_[name.text];
        if (bindings.empty()) {
            if (dialect_ == Dialect::formula)
                fail(name.place,
                     Message::tr("The variable “%1” needs a quantifier. Put “exists %1.” in front, or write "
                                 "“_” for any value, or \"%1\" for a string.",
                                 name.text));
            bind(name.text);
        }
        return Term::variable(bindings.back());
    }

    Part comparison(const Node& node) {
        Part part{&node};
        for (const TermSyntax& term : expression_.termsOf(node)) {
            if (term.kind == TermSyntax::Kind::wildcard)
                fail(term.written.place, Message::tr("“_” cannot be compared. Use a variable that is in an atom."));
            part.operands.push_back(
                {&term, 0, term.kind == TermSyntax::Kind::variable ? variable(term.written) : Term()});
        }
        return part;
    }

    /// The column of each argument.
    std::optional<std::vector<std::uint32_t>> positionsOf(const Node& node) {
        std::vector<Name> columns;
        for (const TermSyntax& term : expression_.termsOf(node))
            if (!term.column.text.empty())
                columns.push_back(term.column);
        if (columns.size() == node.count)
            return context_.names.useColumns(*node.subject, columns);
        if (!columns.empty()) {
            fail(node.place, Message::tr("Either name every argument of an atom, or name none and give them all."));
            return std::nullopt;
        }
        if (!hasRightArity(context_, *node.subject, node.count, node.place))
            return std::nullopt;
        std::vector<std::uint32_t> positions;
        for (std::uint32_t i = 0; i < node.count; ++i)
            positions.push_back(i);
        return positions;
    }

    Part atom(const Node& node) {
        Part part{&node};
        const auto positions = node.subject ? positionsOf(node) : std::nullopt;
        if (!positions || !context_.names.meaning(*node.subject).index) {
            sound_ = false;
            return part;
        }
        const Meaning& meaning = context_.names.meaning(*node.subject);
        part.definition = definitionOf(node, *meaning.index);
        part.definitionSize = meaning.size;
        const std::span<const TermSyntax> terms = expression_.termsOf(node);
        for (std::size_t i = 0; i < terms.size(); ++i)
            if (terms[i].kind != TermSyntax::Kind::wildcard)
                part.operands.push_back(
                    {&terms[i], (*positions)[i], argument(terms[i], meaning.types[(*positions)[i]])});
        return part;
    }

    const Sentence* definitionOf(const Node& node, std::uint32_t index) {
        const SymbolKind kind = context_.names.symbol(*node.subject).kind;
        if (kind == SymbolKind::query)
            return &context_.specification.queries[QueryId(index)].body;
        if (kind != SymbolKind::formula)
            return nullptr;
        const Formulas& formulas = context_.specification.formulas;
        if (formulas[FormulaId(index)].op == Operator::sentence)
            return &formulas.sentence(FormulaId(index));
        fail(node.place,
             Message::tr("The formula “%1” cannot stand inside “exists”. Close the quantifier with a bracket "
                         "before it: “(exists x. …) & %1”.",
                         node.name.text));
        return nullptr;
    }

    Term argument(const TermSyntax& written, TypeId type) {
        if (written.kind == TermSyntax::Kind::literal) {
            const std::optional<ConstantId> constant = buildConstant(context_, written, type);
            sound_ = sound_ && constant;
            return Term::constant(constant.value_or(ConstantId()));
        }
        const Term term = variable(written.written);
        if (term.index < head_.size() && !head_[term.index].type)
            head_[term.index] = {head_[term.index].name, type, written.written.place};
        return term;
    }

    Context& context_;
    const Expression& expression_;
    Dialect dialect_;
    std::span<HeadVariable> head_;
    /// For each name, the variables that it stands for, the innermost last.
    std::unordered_map<std::string_view, std::vector<std::uint32_t>> scopes_;
    std::uint32_t variableCount_ = 0;
    std::vector<Part> parts_;
    bool sound_ = true;
};

} // namespace

std::optional<std::vector<Part>> partsOf(Context& context, const Expression& expression, std::span<const Node> nodes,
                                         Dialect dialect, std::span<HeadVariable> head) {
    return PartFinder(context, expression, dialect, head).find(nodes);
}

} // namespace accltl::language
