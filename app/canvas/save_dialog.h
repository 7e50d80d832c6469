#pragma once

class QFileDialog;
class QString;
class QWidget;

namespace accltl {

/// For a name that gets a default suffix. Connect to it and open it; it deletes itself when it closes.
QFileDialog* makeSaveDialog(QWidget& owner, const QString& title);

} // namespace accltl
