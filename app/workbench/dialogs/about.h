#pragma once

#include <QMessageBox>

namespace accltl {

/// The version, the paper, and the licences of the libraries.
class AboutDialog : public QMessageBox {
    Q_OBJECT
public:
    explicit AboutDialog(QWidget* parent = nullptr);
};

} // namespace accltl
