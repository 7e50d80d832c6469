#include "replay/truth.h"

#include "replay/valuation.h"

namespace accltl {

Truths truthsOf(const Schema& schema, const Formulas& formulas, const std::vector<FormulaId>& roots, const Path& path,
                const Row& parameters, Budget& budget) {
    if (path.empty())
        return {};
    evaluator::Record record(schema, path, budget);
    evaluator::Numbers numbers;
    for (const Value& value : parameters)
        numbers.push_back(record.number(value));
    return evaluator::Valuation(formulas, roots, record, budget).on({record, record.whole()}, numbers);
}

} // namespace accltl
