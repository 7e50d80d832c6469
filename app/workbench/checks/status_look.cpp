#include "workbench/checks/status_look.h"

#include "common/text.h"
#include "report/text_report.h"
#include "theme/icons.h"

#include <QLocale>

namespace accltl {

StatusLook StatusLook::of(const Check& check, const CheckStatus& status) {
    switch (status.state) {
    case CheckStatus::State::waiting:
        return {tr("waiting"), "waiting"};
    case CheckStatus::State::running:
        return {tr("running"), "running", Tone::accent};
    case CheckStatus::State::stopped:
        return {tr("stopped"), "stopped"};
    case CheckStatus::State::finished:
        break;
    }
    const Verdict verdict = status.result->verdict;
    if (verdict == Verdict::unknown)
        return {tr("unknown"), "unknown", Tone::caution};
    if (contradictsExpectation(check, verdict))
        return {verdict == Verdict::yes ? tr("yes, expected no") : tr("no, expected yes"), "error", Tone::bad};
    return verdict == Verdict::yes ? StatusLook{tr("yes"), "yes", Tone::good} : StatusLook{tr("no"), "no", Tone::plain};
}

QString StatusLook::duration(Seconds time) {
    const double seconds = time.count();
    if (seconds >= 0.9995)
        return tr("%1 s").arg(QLocale().toString(seconds, 'f', 1));
    return seconds < 0.001 ? tr("< 1 ms") : tr("%1 ms").arg(qRound(seconds * 1000));
}

QString StatusLook::fragment(const Result& result) {
    if (!result.classification)
        return {};
    const Fragment row = result.classification->fragment;
    return toQString(title(row)) + " · " + toQString(complexity(row));
}

QIcon StatusLook::icon() const {
    return symbolIcon(symbol, tone);
}

} // namespace accltl
