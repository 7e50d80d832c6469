#pragma once

#include "canvas/picture.h"

#include <QThreadPool>

class QWidget;

namespace accltl {

/// Takes pictures out of the window, to a file or to the clipboard. It works in the background, and shows what went
/// wrong.
class PictureOutlet : public QObject {
    Q_OBJECT
public:
    /// Its dialogs belong to the owner.
    explicit PictureOutlet(QWidget& owner) : owner_(owner) {}
    ~PictureOutlet() override;

    void askForFile(const QString& proposedName);
    void save(const QString& path, std::shared_ptr<const Diagram> diagram, DrawingTask draw);
    /// The picture may be null.
    void copy(std::shared_ptr<const Picture> picture);

signals:
    void fileChosen(const QString& path);
    /// The error is empty on success.
    void finished(const QString& error);

private:
    void finish(const QString& error);

    QWidget& owner_;
    std::atomic<bool> closing_ = false;
    QThreadPool pool_;
};

} // namespace accltl
