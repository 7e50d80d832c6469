#pragma once

#include "session/check_runner.h"
#include "theme/colours.h"

#include <QCoreApplication>
#include <QIcon>

namespace accltl {

/// How the state of a check is shown, in the list, the details and the editor alike.
struct StatusLook {
    Q_DECLARE_TR_FUNCTIONS(accltl::StatusLook)
public:
    static StatusLook of(const Check& check, const CheckStatus& status);

    /// "2 ms", "1.4 s".
    static QString duration(Seconds time);
    /// "AccLTL+ · in 3EXPTIME"; empty for a check that has no fragment.
    static QString fragment(const Result& result);

    QIcon icon() const;

    QString words;
    QString symbol;
    Tone tone = Tone::quiet;
};

} // namespace accltl
