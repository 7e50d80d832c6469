#pragma once

#include "editor/completion.h"

#include <QCompleter>
#include <QPlainTextEdit>
#include <QStandardItemModel>

namespace accltl {

/// The list of completions under an editor's cursor.
class Completer : public QCompleter {
    Q_OBJECT
public:
    explicit Completer(QPlainTextEdit& editor);

    /// Unless it was asked for, the list stays away from a word that is short or complete, so that Enter ends the line.
    void offer(const Completions& completions, bool asked);
    /// Acts on a key that is meant for the open list; false for any other.
    bool takes(const QKeyEvent& key);
    bool isOpen() const;

private:
    void accept(const QModelIndex& choice);

    QPlainTextEdit& editor_;
    QStandardItemModel choices_;
    int prefixLength_ = 0;
};

} // namespace accltl
