#pragma once

#include "session/session.h"
#include "theme/colours.h"

#include <QLabel>

#include <optional>

namespace accltl {

/// A sentence or two of rich text, after the mark of a verdict. What does not fit its lines is in its tooltip.
class SentenceLine : public QLabel {
    Q_OBJECT
public:
    /// A link made by `linkTo` selects its place in the editor.
    SentenceLine(Session& session, const QString& objectName, int mostLines);

    void say(std::optional<Verdict> verdict, const QString& html);
    /// For what is forbidden or mistyped.
    void object(const QString& html);
    static QString linkTo(Span place, const QString& html);

    int heightForWidth(int width) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    int tallest() const;
    void compose();

    int mostLines_;
    QString mark_;
    Tone tone_ = Tone::plain;
    QString html_;
};

} // namespace accltl
