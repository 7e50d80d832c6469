#pragma once

#include "workbench/files/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>

#include <memory>
#include <optional>

namespace accltl {

/// Unsaved text that a window left behind. While this exists, no other window is offered it.
struct Draft {
    Document document;
    QString text;
    QDateTime written;
    QString file;
    std::shared_ptr<QLockFile> claim;
};

/// Keeps a copy of one window's unsaved text, in a file of its own beside a lock. A file whose lock is not held was
/// left by a program that died. All writing is done in order, on a thread of its own.
class Recovery : public QObject {
    Q_OBJECT
public:
    explicit Recovery(QString folder);
    /// Finishes its writing. It removes nothing: only `forget` does.
    ~Recovery() override;

    void keep(const Document& document, const QString& text);
    void forget();

    /// The latest that nobody holds. Files that it does not understand are left alone.
    static std::optional<Draft> findDraft(const QString& folder);
    /// Removes a draft, unless keeping the present text has just failed.
    void supersede(const Draft& draft);
    const QString& folder() const { return folder_; }

signals:
    /// Only for the first failure in a row.
    void failed(const QString& cause);

private:
    QString folder_;
    QString file_;
    /// These two belong to the writing thread.
    std::shared_ptr<QLockFile> lock_;
    bool failing_ = false;
    QThreadPool writer_;
};

} // namespace accltl
