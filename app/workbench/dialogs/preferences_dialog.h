#pragma once

#include "workbench/settings.h"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace accltl {

class PreferencesDialog : public QDialog {
    Q_OBJECT
public:
    explicit PreferencesDialog(Preferences current, QWidget* parent = nullptr);
    Preferences preferences() const;

private:
    void fill(const Preferences& preferences);

    Preferences current_;
    QSpinBox* seconds_;
    QSpinBox* megabytes_;
    QSpinBox* textPercent_;
    QComboBox* colours_;
};

} // namespace accltl
