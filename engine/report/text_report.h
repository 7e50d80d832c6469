#pragma once

#include "report/json_report.h"

namespace accltl {

/// Whether the verdict is a `yes` or a `no` that differs from the check's `expect`.
bool contradictsExpectation(const Check& check, Verdict verdict);

/// One check's result for people, in English, as lines. Its warnings are left to the caller.
std::string reportText(const Specification& specification, const CheckReport& report);

} // namespace accltl
