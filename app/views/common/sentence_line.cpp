#include "views/common/sentence_line.h"

#include "views/common/wording.h"

#include <QEvent>

namespace accltl {

SentenceLine::SentenceLine(Session& session, const QString& objectName, int mostLines) : mostLines_(mostLines) {
    setObjectName(objectName);
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::LinksAccessibleByMouse);
    connect(this, &QLabel::linkActivated, this, [&session](const QString& link) {
        const auto number = [&](int i) { return link.section(u',', i, i).toUInt(); };
        session.reveal({{number(0), number(1)}, {number(2), number(3)}});
    });
}

void SentenceLine::say(std::optional<Verdict> verdict, const QString& html) {
    mark_ = verdict ? markOf(*verdict) : QString();
    tone_ = verdict ? toneOf(*verdict) : Tone::plain;
    html_ = html;
    compose();
}

void SentenceLine::object(const QString& html) {
    mark_ = markOf(Verdict::no);
    tone_ = Tone::bad;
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

int SentenceLine::tallest() const {
    return mostLines_ * (fontMetrics().lineSpacing() + 1) + 2 * margin();
}

int SentenceLine::heightForWidth(int width) const {
    return std::min(QLabel::heightForWidth(width), tallest());
}

QSize SentenceLine::sizeHint() const {
    return {10 * fontMetrics().height(), heightForWidth(width())};
}

QSize SentenceLine::minimumSizeHint() const {
    return {0, fontMetrics().height()};
}

void SentenceLine::changeEvent(QEvent* event) {
    QLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        compose();
}

void SentenceLine::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    compose();
}

void SentenceLine::compose() {
    const QString mark =
        QStringLiteral("<b style='color:%1'>%2</b>&nbsp;").arg(colourOf(tone_, palette()).name(), mark_);
    setText(mark_.isEmpty() ? html_ : mark + html_);
    const bool cut = QLabel::heightForWidth(width()) > tallest();
    setAlignment(Qt::AlignLeft | (cut ? Qt::AlignTop : Qt::AlignVCenter));
    setToolTip(cut ? "<qt>" + html_ + "</qt>" : QString());
}

} // namespace accltl
