#pragma once

#include "session/session.h"

#include <QTextBrowser>

namespace accltl {

/// Explains the selected check: why, its core, its warnings, its plan or obstacles, and the changes that would mend it.
class CheckDetails : public QTextBrowser {
    Q_OBJECT
public:
    explicit CheckDetails(Session& session, QWidget* parent = nullptr);

signals:
    /// A suggestion was clicked, but the text is no longer the one that it was made for.
    void refused();

protected:
    void changeEvent(QEvent* event) override;

private:
    void followSubject();
    void write();
    QString headline(const Subject& subject) const;
    QString remarks(const Subject& subject);
    QString plan(const Subject& subject, const Answerability& answerability) const;
    QString mending();
    void apply(const std::vector<TextEdit>& edits);
    QString link(const QString& label, std::function<void()> act);
    QString linkTo(const QString& label, Span place);

    Session& session_;
    QString html_;
    std::vector<std::function<void()>> links_;

    Job suggester_;
    std::uint64_t question_ = 0;
    std::vector<Suggestion> suggestions_;
    /// Why there is none.
    QString noSuggestion_;
};

} // namespace accltl
