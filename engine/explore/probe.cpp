#include "explore/probe.h"

#include "language/reader.h"
#include "replay/truth.h"

namespace accltl {

Probe probe(std::string_view fileText, std::string_view formulaText, Path path, Budget& budget) {
    FormulaReading reading = readFormula(fileText, formulaText);
    Probe result{.diagnostics = std::move(reading.diagnostics)};
    if (!reading.formula)
        return result;
    const auto refused = [&](Message message) {
        result.diagnostics.push_back({Severity::error, {}, std::move(message)});
        return result;
    };

    const Formulas& formulas = reading.specification.formulas;
    for (const FormulaId id : formulas.below({*reading.formula})) {
        if (formulas[id].op == Operator::someNext || formulas[id].op == Operator::everyNext)
            return refused(Message::tr("EX and AX speak of every possible next step: ask them in a `possible` check."));
        result.alongPath |= formulas[id].op >= Operator::next;
    }
    if (result.alongPath && path.empty())
        return refused(Message::tr("A temporal operator needs a path: take a step first."));

    Schema schema = *reading.specification.schema;
    if (path.empty()) // A step that no sentence can see stands in for none.
        path.push_back({schema.methods.add({.relation = schema.relations.add({})})});
    const Truths truths = truthsOf(schema, formulas, {*reading.formula}, path, {}, budget);
    result.value = truths.at(*reading.formula, result.alongPath ? 0 : path.size() - 1);
    return result;
}

} // namespace accltl
