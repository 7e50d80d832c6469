#pragma once

#include <QWidget>

class QBoxLayout;

namespace accltl {

class ClampedLabel;

/// The strip under a picture: notes on how to read it, and buttons.
class PictureFooter : public QWidget {
    Q_OBJECT
public:
    explicit PictureFooter(QWidget* parent);

    /// The button shows the action's icon text.
    void addButton(QAction* action);
    /// The notes are plain text. They stand beside the buttons if two lines hold them there, and otherwise above.
    void showNotes(const QString& notes);

private:
    QBoxLayout* whole_;
    QBoxLayout* buttons_;
    ClampedLabel* notes_;
};

} // namespace accltl
