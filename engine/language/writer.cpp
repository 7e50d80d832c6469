#include "language/writer.h"

#include "language/unicode.h"
#include "support/joined.h"

#include <unordered_map>

namespace accltl::language {
namespace {

/// The loosest level that an operand may have without brackets. A quantifier in a formula always gets them.
Level levelForOperand(Operator op, std::size_t place) {
    const Level level = syntaxOf(op).level;
    const bool groupsThisWay = level == Level::prefix || (!isChain(op) && place == 1);
    return groupsThisWay ? level : static_cast<Level>(static_cast<int>(level) + 1);
}

/// A chain of one operand is that operand.
FormulaId unwrapped(const Formulas& formulas, FormulaId id) {
    while (isChain(formulas[id].op) && formulas[id].operands.size() == 1)
        id = formulas[id].operands.front();
    return id;
}

} // namespace

std::string Writer::text() && {
    return text_.size() <= options_.longest ? std::move(text_) : unicode::shortened(text_, options_.longest);
}

void Writer::nameVariables(std::span<const Variable> variables) {
    variableNames_.clear();
    if (variables.empty())
        return;
    // For each name that is taken, the last number that was tried after it.
    std::unordered_map<std::string, std::size_t> taken;
    for (const Variable& parameter : options_.parameters)
        taken.try_emplace(parameter.name, 1);
    for (const Variable& variable : variables) {
        const std::string stem = variable.name.empty() ? "x" : variable.name;
        std::string name = stem;
        while (!taken.try_emplace(name, 1).second)
            name = stem + std::to_string(++taken[stem]);
        variableNames_.push_back(std::move(name));
    }
}

void Writer::term(Term term) {
    if (term.isConstant())
        appendLiteral(text_, schema_.constants[ConstantId(term.index)].literal);
    else if (term.isVariable())
        write(variableNames_[term.index]);
    else if (term.index < options_.parameters.size())
        write(options_.parameters[term.index].name);
    else
        write("answer" + std::to_string(term.index + 1));
}

void Writer::atom(const Atom& atom) {
    if (atom.isBind()) {
        write(bindPrefix);
        write(schema_.methods[atom.method()].name);
    } else {
        write(schema_.relations[atom.relation()].name);
        if (!options_.inQuery)
            write(atom.kind == Atom::Kind::pre ? preSuffix : postSuffix);
    }
    if (!atom.arguments.empty())
        arguments(atom);
}

void Writer::arguments(const Atom& atom) {
    const bool bind = atom.isBind();
    const std::size_t width =
        bind ? schema_.methods[atom.method()].inputs.size() : schema_.relations[atom.relation()].columns.size();
    const bool named = width > 2 * atom.arguments.size();
    std::string_view separator = "(";
    std::size_t next = 0;
    const auto blanksUpTo = [&](std::size_t position) {
        for (; !named && next < position; ++next)
            text_.append(std::exchange(separator, ", ")).append("_");
        next = position + 1;
    };
    for (const Argument& argument : atom.arguments) {
        blanksUpTo(argument.position);
        write(std::exchange(separator, ", "));
        if (named) {
            write(bind ? schema_.input(atom.method(), argument.position).name
                       : schema_.relations[atom.relation()].columns[argument.position].name);
            write(": ");
        }
        term(argument.term);
    }
    blanksUpTo(width);
    write(")");
}

void Writer::conjuncts(const Conjunction& conjunction) {
    if (conjunction.trivial())
        write("true");
    std::string_view separator;
    for (std::size_t i = 0; i < conjunction.atoms.size() && !full(); ++i) {
        write(std::exchange(separator, " & "));
        atom(conjunction.atoms[i]);
    }
    for (const auto* comparisons : {&conjunction.equalities, &conjunction.inequalities})
        for (const Comparison& comparison : *comparisons) {
            write(std::exchange(separator, " & "));
            term(comparison.left);
            write(comparisons == &conjunction.equalities ? " = " : " != ");
            term(comparison.right);
        }
}

void Writer::conjunction(const Conjunction& conjunction) {
    nameVariables(conjunction.variables);
    if (quantifies(conjunction))
        write("exists " + joined(variableNames_, ", ") + ". ");
    conjuncts(conjunction);
}

void Writer::sentence(const Sentence& sentence) {
    const std::vector<Conjunction>& alternatives = sentence.alternatives;
    if (alternatives.empty())
        write("false");
    for (std::size_t i = 0; i < alternatives.size() && !full(); ++i) {
        const bool bracketed = alternatives.size() > 1 && quantifies(alternatives[i]);
        write(i > 0 ? " | " : "");
        write(bracketed ? "(" : "");
        conjunction(alternatives[i]);
        write(bracketed ? ")" : "");
    }
}

Level Writer::levelOf(const Formulas& formulas, FormulaId id) const {
    const Formula& formula = formulas[id];
    if (formula.op != Operator::sentence)
        return formula.operands.empty() ? Level::prefix : syntaxOf(formula.op).level;
    const std::vector<Conjunction>& alternatives = formulas.sentence(id).alternatives;
    if (alternatives.size() != 1)
        return alternatives.empty() ? Level::prefix : Level::disjunction;
    const Conjunction& only = alternatives.front();
    if (quantifies(only))
        return Level::bracket;
    return only.atoms.size() > 1 || !only.equalities.empty() || !only.inequalities.empty() ? Level::conjunction
                                                                                           : Level::prefix;
}

void Writer::formula(const Formulas& formulas, FormulaId root) {
    struct Frame {
        FormulaId id;
        bool bracketed = false;
        std::size_t nextOperand = 0;
    };
    for (std::vector<Frame> stack{{unwrapped(formulas, root)}}; !stack.empty() && !full();) {
        Frame& frame = stack.back();
        const Formula& formula = formulas[frame.id];
        if (frame.nextOperand == formula.operands.size()) {
            if (formula.op == Operator::sentence)
                sentence(formulas.sentence(frame.id));
            else if (formula.operands.empty())
                write(formula.op == Operator::conjunction ? "true" : "false");
            write(frame.bracketed ? ")" : "");
            stack.pop_back();
            continue;
        }
        const OperatorSyntax& syntax = syntaxOf(formula.op);
        const std::size_t place = frame.nextOperand++;
        if (syntax.level == Level::prefix)
            text_.append(syntax.sign).append(formula.op == Operator::negation ? "" : " ");
        else if (place > 0)
            text_.append(" ").append(syntax.sign).append(" ");
        const FormulaId operand = unwrapped(formulas, formula.operands[place]);
        if (const std::string* name = formulas.name(operand)) {
            write(*name);
        } else {
            stack.push_back({operand, levelOf(formulas, operand) < levelForOperand(formula.op, place)});
            write(stack.back().bracketed ? "(" : "");
        }
    }
}

} // namespace accltl::language
