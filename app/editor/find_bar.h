#pragma once

#include "editor/text_map.h"

#include <QRegularExpression>
#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace accltl {

class Editor;

/// Finds and replaces text in an editor. It is hidden until it is opened, and Escape hides it again.
class FindBar : public QWidget {
    Q_OBJECT
public:
    explicit FindBar(Editor& editor, QWidget* parent = nullptr);

    void open(bool withReplace);
    /// These two go round at the ends of the text.
    void findNext();
    void findPrevious();
    /// Replaces the selection if it is a match, and goes to the next.
    void replace();
    /// As one undo step.
    void replaceAll();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void dismiss();
    QRegularExpression pattern() const;
    std::vector<TextRange> matches() const;
    /// Selects the first match from an offset on or, going backwards, the last before it.
    void find(int offset, bool backwards);

    Editor& editor_;
    QLineEdit* wanted_;
    QLineEdit* replacement_;
    QToolButton* matchCase_;
    QToolButton* wholeWords_;
    QLabel* count_;
    QWidget* replaceButtons_;
};

} // namespace accltl
