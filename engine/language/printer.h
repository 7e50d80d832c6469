#pragma once

#include "model/path.h"
#include "model/specification.h"

#include <limits>
#include <span>
#include <string>
#include <string_view>

namespace accltl {

/// "sat", "relevant"; "yes", "no", "unknown".
std::string_view keyword(CheckKind kind);
std::string_view keyword(Verdict verdict);

/// Any outside name as a valid one: `first-name` gives `first_name`, `2fa` gives `_2fa` and `not` gives `not_`.
/// Different names may give the same one.
std::string validName(std::string_view name);

/// As in a file and in JSON: "Smith" with its quotes, 7, true.
std::string print(const Literal& literal);
inline std::string print(const Value& value) {
    return print(value.literal);
}
void appendLiteral(std::string& text, const Literal& literal);
/// ("Smith", 7)
std::string print(const Row& row);
/// find("Smith")
std::string printAccess(const Schema& schema, const Step& step);
/// find("Smith") -> {("Smith", 7)}
std::string print(const Schema& schema, const Step& step);

struct PrintOptions {
    /// What Term::parameter stands for: the head of a query, or the parameters of a problem.
    std::span<const Variable> parameters;
    /// As in a query: relations have no `_pre` or `_post`, and variables no `exists`.
    bool inQuery = false;
    /// In characters. A longer text is cut short with "…", and costs no more to print than what is kept.
    std::size_t longest = std::numeric_limits<std::size_t>::max();
};

/// `variables` are those of the conjunction or dependency that the term or atom is part of.
std::string print(const Schema& schema, Term term, std::span<const Variable> variables,
                  const PrintOptions& options = {});
std::string print(const Schema& schema, const Atom& atom, std::span<const Variable> variables,
                  const PrintOptions& options = {});
std::string print(const Schema& schema, const Conjunction& conjunction, const PrintOptions& options = {});
std::string print(const Schema& schema, const Sentence& sentence, const PrintOptions& options = {});
/// A formula that has a name is printed as that name.
std::string print(const Schema& schema, const Formulas& formulas, FormulaId formula, const PrintOptions& options = {});
/// The same, but the formula itself is spelt out even if it has a name.
std::string printDefinition(const Schema& schema, const Formulas& formulas, FormulaId formula,
                            const PrintOptions& options = {});

// Whole declarations, each without a final line end. Only an automaton takes more than one line.
std::string declaration(const Schema& schema, const Type& type);
std::string declaration(const Schema& schema, const Relation& relation);
std::string declaration(const Schema& schema, const Method& method);
std::string declaration(const Schema& schema, const Fact& fact);
/// known Name "Smith"
std::string declaration(const Schema& schema, const Value& known);
std::string declaration(const Schema& schema, const Query& query);
std::string declaration(const Schema& schema, const Dependency& dependency);
std::string declaration(const Specification& specification, const Automaton& automaton);
std::string declaration(const Specification& specification, const Constraint& constraint);
std::string declaration(const Specification& specification, const Check& check);

/// What a check asks, without its name and its `expect`: relevant find to Q grounded.
std::string printQuestion(const Specification& specification, const Check& check, const PrintOptions& options = {});
/// What a constraint demands, without its name: key R(a).
std::string printRule(const Specification& specification, const Constraint& constraint,
                      const PrintOptions& options = {});

/// A tidy file that means the same, with every name declared before it is used.
std::string print(const Specification& specification);

} // namespace accltl
