#include "language/alternative_builder.h"

#include "language/schema_builder.h"
#include "language/typing.h"
#include "support/disjoint_sets.h"

namespace accltl::language {
namespace {

class AlternativeBuilder {
public:
    AlternativeBuilder(Context& context, std::span<const HeadVariable> head) : context_(context), head_(head) {
        for (const HeadVariable& variable : head)
            addLocal({variable.name.text, variable.type, variable.typedAt});
    }

    std::optional<Conjunction> build(std::span<const Choice> choices) && {
        std::vector<const Part*> comparisons;
        for (const Choice& choice : choices) {
            if (choice.part->node->kind != Node::Kind::atom)
                comparisons.push_back(choice.part);
            else if (choice.alternative != nullptr)
                addCall(*choice.part, *choice.alternative);
            else
                addAtom(*choice.part);
        }
        for (const Part* comparison : comparisons)
            link(*comparison);
        requireValues(choices, comparisons);
        for (std::size_t i = 0; i < comparisons.size() && sound_; ++i)
            addComparison(*comparisons[i]);
        if (!sound_)
            return std::nullopt;
        return finish();
    }

private:
    /// The type is that of its whole class in `sameType_`, and `bound` that of its class in `sameValue_`.
    struct Local {
        std::string_view name;
        std::optional<TypeId> type;
        Span typedAt;
        bool bound = false;
    };

    void fail(Span place, Message message) {
        context_.diagnostics.error(place, std::move(message));
        sound_ = false;
    }

    Term addLocal(const Local& local) {
        locals_.push_back(local);
        return Term::variable(locals_.size() - 1);
    }

    static bool isVariable(const Operand& operand) { return operand.written->kind == TermSyntax::Kind::variable; }

    std::uint32_t localOf(const Operand& operand) {
        if (operand.term.index < head_.size())
            return operand.term.index;
        const auto [entry, added] = localIndex_.try_emplace(operand.term.index, locals_.size());
        if (added)
            addLocal({operand.written->written.text});
        return entry->second;
    }

    const std::string& typeName(TypeId type) const { return context_.schema.types[type].name; }

    Term argument(const Part& part, const Operand& operand) {
        if (!isVariable(operand))
            return operand.term;
        const TypeId type = context_.names.meaning(*part.node->subject).types[operand.position];
        const Span place = operand.written->written.place;
        const std::uint32_t index = localOf(operand);
        Local& local = locals_[index];
        if (!local.type)
            local = {local.name, type, place};
        else if (local.type != type)
            fail(place, Message::tr("“%1” has the type %2 here, but the type %3 at line %4, column %5. Different types "
                                    "share no value: use two variables, or give both columns one type.",
                                    local.name, typeName(type), typeName(*local.type), local.typedAt.begin.line,
                                    local.typedAt.begin.column));
        local.bound = true;
        return Term::variable(index);
    }

    void addAtom(const Part& part) {
        Atom atom{part.node->moment, *context_.names.meaning(*part.node->subject).index};
        for (const Operand& operand : part.operands)
            atom.arguments.push_back({operand.position, argument(part, operand)});
        result_.atoms.push_back(std::move(atom));
    }

    void addCall(const Part& part, const Conjunction& alternative) {
        const Symbol& callee = context_.names.symbol(*part.node->subject);
        const std::vector<TypeId>& types = context_.names.meaning(*part.node->subject).types;
        std::vector<std::optional<Term>> arguments(types.size());
        for (const Operand& operand : part.operands)
            arguments[operand.position] = argument(part, operand);
        for (std::size_t i = 0; i < types.size(); ++i)
            if (!arguments[i])
                arguments[i] = addLocal({callee.columns[i].name, types[i]});
        const std::size_t first = locals_.size();
        for (const Variable& variable : alternative.variables)
            addLocal({variable.name, variable.type});
        Conjunction copy{{}, alternative.atoms, alternative.equalities, alternative.inequalities};
        forEachTerm(copy, [&](Term& term) {
            if (!term.isConstant())
                term = term.isParameter() ? *arguments[term.index] : Term::variable(first + term.index);
        });
        if (callee.kind == SymbolKind::query)
            for (Atom& atom : copy.atoms)
                atom.kind = part.node->moment;
        result_ = conjoined(std::move(result_), copy);
    }

    /// Lets types flow through a comparison, and values through an equality.
    void link(const Part& comparison) {
        const Operand& left = comparison.operands.front();
        const Operand& right = comparison.operands.back();
        const bool equality = comparison.node->kind == Node::Kind::equality;
        if (!isVariable(left) || !isVariable(right)) {
            if (equality && (isVariable(left) || isVariable(right)))
                locals_[sameValue_.find(localOf(isVariable(left) ? left : right))].bound = true;
            return;
        }
        const std::uint32_t a = localOf(left);
        const std::uint32_t b = localOf(right);
        std::optional<TypeId>& typeOfA = locals_[sameType_.find(a)].type;
        std::optional<TypeId>& typeOfB = locals_[sameType_.find(b)].type;
        if (typeOfA && typeOfB && typeOfA != typeOfB)
            return fail(comparison.node->place,
                        Message::tr("“%1” has the type %2 and “%3” has the type %4, so they cannot be compared. "
                                    "Different types share no value.",
                                    locals_[a].name, typeName(*typeOfA), locals_[b].name, typeName(*typeOfB)));
        typeOfA = typeOfB = typeOfA ? typeOfA : typeOfB;
        sameType_.merge(a, b);
        if (equality) {
            const bool bound = locals_[sameValue_.find(a)].bound || locals_[sameValue_.find(b)].bound;
            sameValue_.merge(a, b);
            locals_[sameValue_.find(a)].bound = bound;
        }
    }

    /// Says whether the variable had no value, and gives it one so that it is reported once.
    bool lacksValue(std::uint32_t local) { return !std::exchange(locals_[sameValue_.find(local)].bound, true); }

    void requireValues(std::span<const Choice> choices, const std::vector<const Part*>& comparisons) {
        for (const Part* comparison : comparisons)
            for (const Operand& operand : comparison->operands)
                if (isVariable(operand) && lacksValue(localOf(operand)))
                    fail(operand.written->written.place,
                         Message::tr("“%1” is compared, but nothing gives it a value. Put it in an atom, or equate it "
                                     "to a constant or to a variable that is in one.",
                                     operand.written->written.text));
        std::vector<std::string> unbound;
        for (std::uint32_t i = 0; i < head_.size(); ++i)
            if (lacksValue(i))
                unbound.emplace_back(head_[i].name.text);
        if (!unbound.empty())
            fail(choices.empty() ? head_.front().name.place
                                 : Span{choices.front().part->node->place.begin, choices.back().part->node->place.end},
                 Message::tr("One alternative of this query gives no value to %1. Every alternative has to bind each "
                             "variable of the head.",
                             Message::list(unbound)));
    }

    void addComparison(const Part& comparison) {
        const Operand& left = comparison.operands.front();
        const Operand& right = comparison.operands.back();
        const Operand& variable = isVariable(left) ? left : right;
        std::optional<TypeId> typeOfLiterals;
        std::optional<TypeId>& type =
            isVariable(variable) ? locals_[sameType_.find(localOf(variable))].type : typeOfLiterals;
        const auto termOf = [&](const Operand& operand) {
            if (isVariable(operand))
                return Term::variable(localOf(operand));
            if (!type)
                type = builtInTypeFor(notationOf(operand.written->literal));
            const std::optional<ConstantId> constant = buildConstant(context_, *operand.written, *type);
            sound_ = sound_ && constant;
            return Term::constant(constant.value_or(ConstantId()));
        };
        (comparison.node->kind == Node::Kind::equality ? result_.equalities : result_.inequalities)
            .push_back({termOf(left), termOf(right)});
    }

    Conjunction finish() {
        for (auto i = static_cast<std::uint32_t>(head_.size()); i < locals_.size(); ++i)
            result_.variables.push_back({*locals_[sameType_.find(i)].type, std::string(locals_[i].name)});
        forEachTerm(result_, [&](Term& term) {
            if (term.isVariable())
                term =
                    term.index < head_.size() ? Term::parameter(term.index) : Term::variable(term.index - head_.size());
        });
        return std::move(result_);
    }

    Context& context_;
    std::span<const HeadVariable> head_;
    /// Those of the head come first. Until the end, the variables of `result_` index these.
    std::vector<Local> locals_;
    std::unordered_map<std::uint32_t, std::uint32_t> localIndex_;
    DisjointSets sameType_;
    DisjointSets sameValue_;
    Conjunction result_;
    bool sound_ = true;
};

} // namespace

std::optional<Conjunction> buildAlternative(Context& context, std::span<const Choice> choices,
                                            std::span<const HeadVariable> head) {
    return AlternativeBuilder(context, head).build(choices);
}

} // namespace accltl::language
