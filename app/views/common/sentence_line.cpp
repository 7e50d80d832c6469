#include "views/common/sentence_line.h"

#include "views/common/wording.h"

#include <QEvent>

namespace accltl {

SentenceLine::SentenceLine(Session& session, const QString& objectName, int mostLines) : ClampedLabel(mostLines) {
    setObjectName(objectName);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::LinksAccessibleByMouse);
    connect(this, &QLabel::linkActivated, this, [&session](const QString& link) {
        const auto number = [&](int i) { return link.section(u',', i, i).toUInt(); };
        session.reveal({{number(0), number(1)}, {number(2), number(3)}});
    });
}

void SentenceLine::say(std::optional<Verdict> verdict, const QString& html) {
    present(verdict ? markOf(*verdict) : QString(), verdict ? toneOf(*verdict) : Tone::plain, html);
}

void SentenceLine::object(const QString& html) {
    present(markOf(Verdict::no), Tone::bad, html);
}

void SentenceLine::warn(const QString& html) {
    present(QStringLiteral("!"), Tone::caution, html);
}

void SentenceLine::present(const QString& mark, Tone tone, const QString& html) {
    mark_ = mark;
    tone_ = tone;
    html_ = html;
    compose();
}

QString SentenceLine::linkTo(Span place, const QString& html) {
    if (place.begin.line == 0)
        return html;
    const QString start = QStringLiteral("<a href='%1,%2,%3,%4'>")
                              .arg(place.begin.line)
                              .arg(place.begin.column)
                              .arg(place.end.line)
                              .arg(place.end.column);
    return start + html + "</a>";
}

void SentenceLine::changeEvent(QEvent* event) {
    ClampedLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        compose();
}

void SentenceLine::compose() {
    const QString mark =
        QStringLiteral("<b style='color:%1'>%2</b>&nbsp;").arg(colourOf(tone_, palette()).name(), mark_);
    setHtml(mark_.isEmpty() ? html_ : mark + html_);
}

} // namespace accltl
