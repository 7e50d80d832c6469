#include "workbench/checks/checks_summary.h"

#include "report/text_report.h"
#include "theme/colours.h"

#include <QPainter>

namespace accltl {

ChecksSummary::ChecksSummary(Session& session, QWidget* parent) : QLabel(parent), session_(session) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    delay_.setSingleShot(true);
    delay_.setInterval(std::chrono::milliseconds(50));
    connect(&delay_, &QTimer::timeout, this, &ChecksSummary::count);
    const auto countSoon = [this] {
        if (!delay_.isActive())
            delay_.start();
    };
    connect(&session, &Session::textRead, this, countSoon);
    connect(&session.checks(), &CheckRunner::statusChanged, this, countSoon);
}

void ChecksSummary::count() {
    const auto& checks = session_.snapshot()->specification().checks;
    if (session_.stale() && !checks.empty())
        return setText(tr("Stale: the text has errors"));
    struct {
        int yes = 0, no = 0, unknown = 0, unexpected = 0, stopped = 0, pending = 0;
    } number;
    for (const CheckId id : checks.ids()) {
        const CheckStatus& status = session_.checks().status(id);
        if (status.state != CheckStatus::State::finished) {
            ++(status.pending() ? number.pending : number.stopped);
            continue;
        }
        const Verdict verdict = status.result->verdict;
        ++(verdict == Verdict::yes ? number.yes : verdict == Verdict::no ? number.no : number.unknown);
        number.unexpected += static_cast<int>(contradictsExpectation(checks[id], verdict));
    }
    QStringList parts;
    for (const auto& [pattern, many] : {std::pair{tr("%1 yes"), number.yes},
                                        {tr("%1 no"), number.no},
                                        {tr("%1 unknown"), number.unknown},
                                        {tr("%1 not as expected"), number.unexpected},
                                        {tr("%1 stopped"), number.stopped},
                                        {tr("%1 to go"), number.pending}})
        if (many > 0)
            parts.append(pattern.arg(many));
    setText(parts.join(" · "));
}

void ChecksSummary::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setPen(colourOf(session_.stale() ? Tone::caution : Tone::quiet, palette()));
    const QRect room = rect().adjusted(6, 0, -6, 0);
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter,
                     fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
}

} // namespace accltl
