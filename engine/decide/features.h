#pragma once

#include "model/normal_form.h"
#include "model/problem.h"

#include <optional>

namespace accltl {

/// What in a check or a problem bears on its row of Table 1, each with the first place that has it.
struct Features {
    struct BindingTest {
        Span place;
        MethodId method;
    };

    std::optional<BindingTest> bindingTest;
    std::optional<BindingTest> negatedBindingTest;
    std::optional<Span> inequality;
    std::optional<Span> negatedInequality;
    /// Some temporal operator looks further than the next step.
    bool looksFar = false;
    bool readsRows = false;

    void add(const Schema& schema, const Sentence& sentence, Polarity polarity);
    void add(const Schema& schema, const Formulas& formulas, const std::vector<FormulaId>& roots, bool negated = false);
};

/// Of the formulas that the problem reads; its other restrictions are left to the caller.
Features featuresOf(const Problem& problem);

} // namespace accltl
