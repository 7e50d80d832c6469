// The whole schema goes into every fingerprint, in order, so two checks with one fingerprint agree on the ids of
// types, relations and methods. Constants and formulas are numbered as the reader meets them, which any edit can
// change, so they go in by their content. Names go in because explanations use them.
#include "session/fingerprint.h"

#include <QCryptographicHash>

#include <algorithm>
#include <type_traits>

namespace accltl {
namespace {

class Digest {
public:
    explicit Digest(const Schema& schema) : schema_(schema) {}

    template <class... Parts>
    Digest& operator()(const Parts&... parts) {
        (add(parts), ...);
        return *this;
    }
    Fingerprint result() const { return QCryptographicHash::hash(bytes_, QCryptographicHash::Blake2b_160); }

private:
    template <class Number>
    requires std::is_integral_v<Number> || std::is_enum_v<Number>
    void add(Number number) { bytes_.append(reinterpret_cast<const char*>(&number), sizeof number); }
    template <class Tag>
    void add(Id<Tag> id) {
        add(id.index);
    }
    template <class Items>
    requires requires(const Items& items) { items.begin(); }
    void add(const Items& items) {
        add(items.size());
        for (const auto& item : items)
            add(item);
    }
    template <class... Kinds>
    void add(const std::variant<Kinds...>& choice) {
        add(choice.index());
        std::visit([this](const auto& chosen) { this->add(chosen); }, choice);
    }
    void add(const std::string& text) {
        add(text.size());
        bytes_.append(text.data(), static_cast<qsizetype>(text.size()));
    }
    void add(const Fingerprint& part) { bytes_.append(part); }

    void add(ConstantId id) { (*this)(schema_.constants[id].type, schema_.constants[id].literal); }
    void add(const Type& type) { (*this)(type.name, type.notation, type.values); }
    void add(const Column& column) { (*this)(column.name, column.type); }
    void add(const Relation& relation) { (*this)(relation.name, relation.columns); }
    void add(const Method& method) { (*this)(method.name, method.relation, method.inputs, method.mode); }
    void add(const Fact& fact) { (*this)(fact.relation, fact.row); }
    void add(ColumnRef column) { (*this)(column.relation, column.position); }

    void add(Term term) {
        if (term.isConstant())
            (*this)(term.kind, ConstantId(term.index));
        else
            (*this)(term.kind, term.index);
    }
    void add(const Argument& argument) { (*this)(argument.position, argument.term); }
    void add(const Atom& atom) { (*this)(atom.kind, atom.subject, atom.arguments); }
    void add(const Comparison& comparison) { (*this)(comparison.left, comparison.right); }
    void add(const Variable& variable) { (*this)(variable.type, variable.name); }
    void add(const Conjunction& all) { (*this)(all.variables, all.atoms, all.equalities, all.inequalities); }
    void add(const Query& query) { (*this)(query.name, query.head, query.body.alternatives); }
    void add(const Dependency& rule) { (*this)(rule.name, rule.variables, rule.body, rule.head, rule.equalities); }
    void add(const Automaton::State& state) { (*this)(state.name, state.accepting); }

    void add(const Disjointness& rule) { add(rule.columns); }
    void add(const FunctionalDependency& rule) { (*this)(rule.relation, rule.left, rule.right); }
    void add(const Order& rule) { (*this)(rule.first, rule.later); }
    void add(const Flow& rule) { (*this)(rule.method, rule.slot, rule.sources); }

    const Schema& schema_;
    QByteArray bytes_;
};

} // namespace

Fingerprinter::Fingerprinter(const Specification& specification) : specification_(specification) {
    const Schema& schema = *specification.schema;
    schema_ = Digest(schema)(schema.types, schema.relations, schema.methods, schema.facts, schema.known).result();
    dependencies_ = Digest(schema)(specification.dependencies).result();

    const Formulas& formulas = specification.formulas;
    for (const FormulaId id : IdRange<FormulaId>(formulas.size())) {
        Digest digest(schema);
        const std::string* name = formulas.name(id);
        digest(formulas[id].op, name != nullptr ? *name : std::string());
        if (formulas[id].op == Operator::sentence)
            digest(formulas.sentence(id).alternatives);
        for (const FormulaId operand : formulas[id].operands)
            digest(formulas_[operand]);
        formulas_.add(digest.result());
    }

    for (const Constraint& constraint : specification.constraints) {
        Digest digest(schema);
        if (const auto* formula = std::get_if<FormulaId>(&constraint.rule))
            digest(constraint.name, formulas_[*formula]);
        else
            digest(constraint.name, constraint.rule);
        constraints_.add(digest.result());
    }
    allConstraints_ = Digest(schema)(constraints_).result();
}

Fingerprint Fingerprinter::of(const Check& check) const {
    Digest digest(*specification_.schema);
    digest(schema_, check.kind, check.grounded);
    switch (check.kind) {
    case CheckKind::answerable:
        return digest(specification_.queries[check.query], dependencies_).result();
    case CheckKind::possible:
    case CheckKind::sat:
    case CheckKind::valid:
        digest(formulas_[check.formula]);
        break;
    case CheckKind::relevant:
        digest(formulas_[check.formula], specification_.queries[check.query]);
        break;
    case CheckKind::contained:
        digest(specification_.queries[check.query], specification_.queries[check.container]);
        break;
    case CheckKind::nonempty:
        const Automaton& automaton = specification_.automata[check.automaton];
        digest(automaton.name, automaton.states, automaton.initial, automaton.transitions.size());
        for (const Automaton::Transition& transition : automaton.transitions)
            digest(transition.source, transition.target, formulas_[transition.guard]);
        break;
    }
    if (check.without.empty())
        return digest(allConstraints_).result();
    Table<ConstraintId, Fingerprint> inForce;
    for (const ConstraintId id : constraints_.ids())
        if (std::ranges::find(check.without, id) == check.without.end())
            inForce.add(constraints_[id]);
    return digest(Digest(*specification_.schema)(inForce).result()).result();
}

} // namespace accltl
