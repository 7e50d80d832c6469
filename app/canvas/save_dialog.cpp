#include "canvas/save_dialog.h"

#include <QFileDialog>

namespace accltl {

QFileDialog* makeSaveDialog(QWidget& owner, const QString& title) {
    auto* dialog = new QFileDialog(&owner, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontUseNativeDialog); // GTK's asks about overwriting before the suffix is added.
    return dialog;
}

} // namespace accltl
