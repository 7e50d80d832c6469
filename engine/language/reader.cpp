// The passes of the reader. Each kind of declaration is built after the kinds that it can use, which is what lets
// declarations come in any order.
#include "language/reader.h"

#include "language/check_builder.h"
#include "language/definitions.h"
#include "language/formula_builder.h"
#include "language/parser.h"
#include "language/rule_builder.h"
#include "language/schema_builder.h"

namespace accltl {
namespace {

using namespace language;

/// Reads a file, and lets `extend(context)` add to it while its names are still at hand.
template <class Extension>
Reading readAndExtend(std::string_view text, const ReadingOptions& options, Extension extend) {
    Reading reading;
    Diagnostics diagnostics;
    Syntax syntax = parseFile(text, diagnostics);
    Names names(syntax, reading, diagnostics, options.references);
    const auto schema = std::make_shared<Schema>();
    reading.specification.schema = schema;
    // Whatever is written out takes at least a byte, and so pays for itself.
    Context context{*schema, reading.specification, names, diagnostics,
                    static_cast<double>(mostExpansion + text.size())};

    buildSchema(context, syntax);
    buildDefinitions(context, syntax);
    syntax.forEach<AutomatonSyntax>(context, addAutomaton);
    syntax.forEach<ConstraintSyntax>(context, addConstraint);
    syntax.forEach<DependencySyntax>(context, addDependency);
    syntax.forEach<CheckSyntax>(context, addCheck);
    warnOfLookalikes(context);

    reading.diagnostics = diagnostics.take();
    std::ranges::stable_sort(reading.references, {}, [](const Reference& reference) { return reference.place.begin; });
    extend(context);
    return reading;
}

} // namespace

Reading readSpecification(std::string_view text, const ReadingOptions& options) {
    return readAndExtend(text, options, [](Context&) {});
}

FormulaReading readFormula(std::string_view fileText, std::string_view formulaText) {
    FormulaReading result;
    const auto addFormula = [&](Context& context) {
        Respellings respellings;
        if (std::optional<Expression> expression = parseFormula(formulaText, respellings, context.diagnostics))
            result.formula = buildFormula(context, *expression, Logic::any);
        result.diagnostics = context.diagnostics.take();
    };
    result.specification = readAndExtend(fileText, {.references = false}, addFormula).specification;
    if (!result.formula && !hasErrors(result.diagnostics))
        result.diagnostics.push_back({Severity::error,
                                      {{1, 1}, {1, 1}},
                                      Message::tr("This uses a declaration that has an error. Mend the file first.")});
    return result;
}

} // namespace accltl
