#include "views/explore/step_draft.h"

#include "explore/offers.h"
#include "support/picking.h"

namespace accltl {
namespace {

/// The positions of the method's relation that are not its inputs.
std::vector<std::uint32_t> outputsOf(const Schema& schema, const Method& method) {
    std::vector<bool> input(schema.relations[method.relation].columns.size());
    for (const std::uint32_t position : method.inputs)
        input[position] = true;
    std::vector<std::uint32_t> outputs;
    for (std::uint32_t position = 0; position < input.size(); ++position)
        if (!input[position])
            outputs.push_back(position);
    return outputs;
}

} // namespace

void StepDraft::reset(std::shared_ptr<const Standpoint> standpoint, const std::optional<Step>& step) {
    standpoint_ = std::move(standpoint);
    if (!step) {
        inputs.reset(standpoint_, {}, {});
        return outputs.reset(standpoint_, {}, {});
    }
    method_ = step->method;
    const Method& method = schema().methods[method_];
    outputPositions_ = outputsOf(schema(), method);
    inputs.reset(standpoint_, itemsAt(schema().relations[method.relation].columns, method.inputs), {step->binding});
    setResponse(step->response);
}

void StepDraft::setResponse(const std::vector<Row>& rows) {
    std::vector<Row> shown;
    for (const Row& row : rows)
        shown.push_back(itemsAt(row, outputPositions_));
    const Relation& relation = schema().relations[schema().methods[method_].relation];
    outputs.reset(standpoint_, itemsAt(relation.columns, outputPositions_), shown);
}

void StepDraft::addFreshRow() {
    const std::optional<Step> typed = step();
    FreshValues fresh(schema(), typed ? standpoint_->followedBy(*typed) : standpoint_->path);
    Row row;
    for (const Column& column : outputs.columns())
        row.push_back(fresh.next(column.type));
    outputs.append(row);
}

std::optional<Step> StepDraft::access() const {
    const std::vector<Row> bindings = inputs.content().rows;
    return bindings.empty() ? std::nullopt : std::optional(Step{method_, bindings.front()});
}

std::optional<Step> StepDraft::step() const {
    std::optional<Step> whole = access();
    const ValueModel::Content typed = outputs.content();
    if (!whole || !typed.error.isEmpty())
        return std::nullopt;
    for (const Row& shown : typed.rows) {
        Row row(whole->binding.size() + shown.size());
        for (std::size_t slot = 0; slot < whole->binding.size(); ++slot)
            row[schema().methods[method_].inputs[slot]] = whole->binding[slot];
        for (std::size_t i = 0; i < shown.size(); ++i)
            row[outputPositions_[i]] = shown[i];
        if (std::ranges::find(whole->response, row) == whole->response.end())
            whole->response.push_back(std::move(row));
    }
    return whole;
}

QString StepDraft::error() const {
    const QString ofInputs = inputs.content().error;
    return ofInputs.isEmpty() ? outputs.content().error : ofInputs;
}

} // namespace accltl
