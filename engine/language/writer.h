#pragma once

#include "language/operators.h"
#include "language/printer.h"

namespace accltl::language {

/// Writes the parts of formulas into one text, with no more brackets than reading it back needs.
class Writer {
public:
    Writer(const Schema& schema, const PrintOptions& options) : schema_(schema), options_(options) {}

    /// Gives the variables of the terms and atoms to come distinct names.
    void nameVariables(std::span<const Variable> variables);
    void term(Term term);
    void atom(const Atom& atom);
    /// Atoms, then comparisons, joined by &.
    void conjuncts(const Conjunction& conjunction);
    void conjunction(const Conjunction& conjunction);
    void sentence(const Sentence& sentence);
    /// Spells out the root, whether or not it has a name.
    void formula(const Formulas& formulas, FormulaId root);
    void write(std::string_view words) { text_ += words; }

    std::string text() &&;

private:
    /// No character has more than four bytes.
    bool full() const { return text_.size() / 4 > options_.longest; }
    bool quantifies(const Conjunction& conjunction) const {
        return !options_.inQuery && !conjunction.variables.empty();
    }
    Level levelOf(const Formulas& formulas, FormulaId id) const;
    void arguments(const Atom& atom);

    const Schema& schema_;
    const PrintOptions& options_;
    std::vector<std::string> variableNames_;
    std::string text_;
};

} // namespace accltl::language
