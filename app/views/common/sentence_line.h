#pragma once

#include "canvas/clamped_label.h"
#include "session/session.h"
#include "theme/colours.h"

#include <optional>

namespace accltl {

/// A sentence or two of rich text, after the mark of a verdict.
class SentenceLine : public ClampedLabel {
    Q_OBJECT
public:
    /// A link made by `linkTo` selects its place in the editor.
    SentenceLine(Session& session, const QString& objectName, int mostLines);

    void say(std::optional<Verdict> verdict, const QString& html);
    /// For what is forbidden or mistyped.
    void object(const QString& html);
    void warn(const QString& html);
    static QString linkTo(Span place, const QString& html);

protected:
    void changeEvent(QEvent* event) override;

private:
    void present(const QString& mark, Tone tone, const QString& html);
    void compose();

    QString mark_;
    Tone tone_ = Tone::plain;
    QString html_;
};

} // namespace accltl
