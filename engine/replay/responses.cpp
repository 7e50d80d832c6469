#include "replay/responses.h"

#include "support/picking.h"

#include <algorithm>
#include <map>
#include <set>

namespace accltl {
namespace {

/// The rows that each access of an exact or idempotent method owes.
class OwedRows {
public:
    OwedRows(const Schema& schema, const Path& path) : schema_(schema) {
        for (const Step& step : path)
            if (const Method& method = schema.methods[step.method]; method.mode == Mode::exact)
                exactMethods_[method.relation].insert(step.method);
        for (const Fact& fact : schema.facts)
            if (exactMethods_.contains(fact.relation))
                reveal(fact.relation, rowOf(schema, fact));
    }

    void complete(Step& step) {
        const Method& method = schema_.methods[step.method];
        for (const Row& row : step.response)
            reveal(method.relation, row);
        if (method.mode != Mode::plain) {
            std::vector<Row>& owed = owed_[{step.method, step.binding}];
            owed.insert(owed.end(), step.response.begin(), step.response.end());
            dropRepeats(owed);
            step.response = owed;
        }
        dropRepeats(step.response);
    }

private:
    static void dropRepeats(std::vector<Row>& rows) {
        std::set<Row> seen;
        if (rows.size() > 1)
            std::erase_if(rows, [&](const Row& row) { return !seen.insert(row).second; });
    }

    void reveal(RelationId relation, const Row& row) {
        const auto methods = exactMethods_.find(relation);
        if (methods == exactMethods_.end())
            return;
        for (const MethodId method : methods->second)
            owed_[{method, itemsAt(row, schema_.methods[method].inputs)}].push_back(row);
    }

    const Schema& schema_;
    std::map<RelationId, std::set<MethodId>> exactMethods_;
    std::map<std::pair<MethodId, Row>, std::vector<Row>> owed_;
};

} // namespace

Row rowOf(const Schema& schema, const Fact& fact) {
    Row row;
    for (const ConstantId constant : fact.row)
        row.push_back(schema.constants[constant]);
    return row;
}

Path withRepeatedRows(const Schema& schema, Path path) {
    OwedRows owed(schema, path);
    for (Step& step : path)
        owed.complete(step);
    return path;
}

} // namespace accltl
