#pragma once

#include "session/session.h"

class QAction;
class QWidget;

namespace accltl {

/// What can be done with the session's witness beside looking at it: finding another, and saving it.
class WitnessCommands : public QObject {
    Q_OBJECT
public:
    /// The view is its parent, and that of its dialog.
    WitnessCommands(Session& session, QWidget& view);

    QAction* another() const { return another_; }
    QAction* save() const { return save_; }
    /// Catches up with the session's subject.
    void refresh();
    /// Writes the witness as the JSON that `accltl replay` reads, in the background.
    void saveTo(const QString& path);

signals:
    /// Plain text on how a command is going, which replaces the last; it may be empty.
    void noticed(const QString& text);

private:
    void findAnother();
    void showAnother(std::optional<Path> found);
    void saveAs();
    void notify(const QString& text);
    void updateActions();

    Session& session_;
    QWidget& view_;
    QAction* another_;
    QAction* save_;
    /// The witnesses shown so far for one question.
    std::uint64_t question_ = 0;
    std::vector<Path> seen_;
    Job seeking_;
    Job saving_;
};

} // namespace accltl
