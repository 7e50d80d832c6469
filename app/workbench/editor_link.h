#pragma once

#include "editor/editor.h"
#include "session/session.h"

#include <QHash>

namespace accltl {

class ProblemsModel;

/// Hands the editor's text to the session as it is typed, and shows in the editor what comes back.
class EditorLink : public QObject {
    Q_OBJECT
public:
    EditorLink(Editor& editor, Session& session, ProblemsModel& problems);

    /// The editor has another document, which owes nothing to the results so far.
    void startOver();

signals:
    /// A run mark was clicked, but its check cannot run.
    void refused(const QString& why);

private:
    void followEdit();
    void sendText();
    void showReading();
    void showProblems();
    void showCore();
    void selectCheckAtCursor();
    void run(const QString& name);
    CheckMark markOf(const QString& name) const;

    Editor& editor_;
    Session& session_;
    ProblemsModel& problems_;
    QHash<QString, CheckId> checksByName_;
    QTimer typingPause_;
    QTimer warningsDelay_;
};

} // namespace accltl
