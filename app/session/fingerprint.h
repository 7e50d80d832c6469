#pragma once

#include "model/specification.h"

#include <QByteArray>

namespace accltl {

/// A cryptographic digest of all that a check's result depends on. Places, the check's own name and `expect`, and
/// the declarations that it does not read play no part.
using Fingerprint = QByteArray;

/// Takes the fingerprints of checks over one specification, which has to outlive it.
class Fingerprinter {
public:
    explicit Fingerprinter(const Specification& specification);
    Fingerprint of(const Check& check) const;

private:
    const Specification& specification_;
    Fingerprint schema_;
    Fingerprint dependencies_;
    Table<FormulaId, Fingerprint> formulas_;
    Table<ConstraintId, Fingerprint> constraints_;
    Fingerprint allConstraints_;
};

} // namespace accltl
