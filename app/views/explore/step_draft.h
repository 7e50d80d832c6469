#pragma once

#include "views/explore/value_table.h"

#include <optional>

namespace accltl {

/// A step while it is being typed: the one row of its binding, and its response without the input columns.
class StepDraft {
public:
    /// With no step, both tables are left without columns.
    void reset(std::shared_ptr<const Standpoint> standpoint, const std::optional<Step>& step);
    /// The rows are whole ones, of the method's relation.
    void setResponse(const std::vector<Row>& rows);
    /// Adds a row of values that have not turned up yet.
    void addFreshRow();

    /// Without its response. Nothing while some input is no value.
    std::optional<Step> access() const;
    /// Nothing while some text is no value; `error` then tells which.
    std::optional<Step> step() const;
    QString error() const;

    ValueModel inputs;
    ValueModel outputs;

private:
    const Schema& schema() const { return standpoint_->ground->schema(); }

    std::shared_ptr<const Standpoint> standpoint_;
    MethodId method_;
    std::vector<std::uint32_t> outputPositions_;
};

} // namespace accltl
