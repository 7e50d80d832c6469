#include "workbench/dialogs/preferences_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace accltl {
namespace {

QSpinBox* numberField(const char* name, int least, int most, int step, const QString& unit) {
    auto* field = new QSpinBox;
    field->setObjectName(name);
    field->setRange(least, most);
    field->setSingleStep(step);
    field->setSuffix(' ' + unit);
    return field;
}

} // namespace

PreferencesDialog::PreferencesDialog(Preferences current, QWidget* parent)
    : QDialog(parent), current_(std::move(current)),
      seconds_(numberField("seconds", 1, Preferences::mostSeconds, 5, tr("s"))),
      megabytes_(numberField("megabytes", Preferences::leastMegabytes, Preferences::mostMegabytes, 256, tr("MB"))),
      textPercent_(numberField("textPercent", Preferences::leastTextPercent, Preferences::mostTextPercent, 10, "%")),
      colours_(new QComboBox) {
    setWindowTitle(tr("Preferences"));
    colours_->addItems({tr("Those of the system"), tr("Light"), tr("Dark")});
    auto* note = new QLabel(tr("A check that needs more than this ends as unknown. The others go on."));
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    note->setContentsMargins(0, 0, 0, 10);
    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);

    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(tr("&Time for each check:"), seconds_);
    form->addRow(tr("&Memory for each check:"), megabytes_);
    form->addRow(note);
    form->addRow(tr("Text &size in all panes:"), textPercent_);
    form->addRow(tr("Co&lours:"), colours_);
    form->addItem(new QSpacerItem(0, 10));
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] { fill({}); });
    fill(current_);
}

void PreferencesDialog::fill(const Preferences& preferences) {
    seconds_->setValue(preferences.seconds);
    megabytes_->setValue(preferences.megabytes);
    textPercent_->setValue(preferences.textPercent);
    colours_->setCurrentIndex(static_cast<int>(preferences.colours));
}

Preferences PreferencesDialog::preferences() const {
    Preferences chosen = current_;
    chosen.seconds = seconds_->value();
    chosen.megabytes = megabytes_->value();
    chosen.textPercent = textPercent_->value();
    chosen.colours = static_cast<ColourScheme>(colours_->currentIndex());
    return chosen;
}

} // namespace accltl
