#include "views/witness/witness_commands.h"

#include "canvas/save_dialog.h"
#include "common/writing.h"
#include "decide/decide.h"
#include "report/json_report.h"

#include <QAction>
#include <QDir>
#include <QFileDialog>

namespace accltl {

WitnessCommands::WitnessCommands(Session& session, QWidget& view)
    : QObject(&view), session_(session), view_(view), another_(new QAction(tr("Another"), this)),
      save_(new QAction(tr("Save…"), this)), seeking_(session.workers()), saving_(session.workers()) {
    another_->setObjectName("anotherWitness");
    save_->setObjectName("saveWitness");
    save_->setIconText(save_->text()); // A button would drop the dots.
    connect(another_, &QAction::triggered, this, &WitnessCommands::findAnother);
    connect(save_, &QAction::triggered, this, &WitnessCommands::saveAs);
    for (const Job* job : {&seeking_, &saving_})
        connect(job, &Job::failed, this, &WitnessCommands::notify);
}

void WitnessCommands::refresh() {
    const std::shared_ptr<const Subject>& subject = session_.subject();
    if (subject && subject->witness && subject->question == question_)
        return updateActions();
    question_ = subject ? subject->question : 0;
    seen_.clear();
    seeking_.cancel();
    notify({});
}

void WitnessCommands::updateActions() {
    const std::shared_ptr<const Subject>& subject = session_.subject();
    const bool hasPath = subject && subject->witness;
    const bool hasTree = subject && subject->result && subject->result->tree;
    const QString lack = hasTree ? tr("This needs a path, and the witness is a tree") : tr("There is no witness");
    save_->setEnabled(hasPath);
    save_->setToolTip(hasPath ? tr("Save the witness as JSON") : lack);
    another_->setEnabled(hasPath && !seeking_.running());
    if (seeking_.running())
        another_->setToolTip(tr("Looking for another witness…"));
    else
        another_->setToolTip(hasPath ? tr("Find a witness with other methods or another shape") : lack);
}

void WitnessCommands::findAnother() {
    const std::shared_ptr<const Subject> subject = session_.subject();
    if (std::ranges::find(seen_, *subject->witness) == seen_.end())
        seen_.push_back(*subject->witness);
    seeking_.start(
        [subject, seen = seen_](Budget& budget) {
            return anotherWitness(*subject->specification, subject->check, seen, budget);
        },
        [this](std::optional<Path> found) { showAnother(std::move(found)); });
    notify(tr("Looking for another witness…"));
}

void WitnessCommands::showAnother(std::optional<Path> found) {
    // While the view was hidden, another check may have been selected.
    if (!session_.subject() || session_.subject()->question != question_)
        return notify({});
    if (found) {
        notify({});
        session_.showWitness(std::move(*found));
    } else if (seen_.size() == 1) {
        notify(tr("No witness with other methods or another shape was found."));
    } else {
        notify(tr("No further witness was found, so this is the first one again."));
        session_.showWitness(std::exchange(seen_, {}).front());
    }
}

void WitnessCommands::saveAs() {
    QFileDialog* dialog = makeSaveDialog(view_, tr("Save Witness"));
    dialog->setNameFilter(tr("JSON files (*.json)"));
    dialog->setDefaultSuffix("json");
    dialog->selectFile(QString::fromStdString(session_.subject()->check.name) + ".json");
    connect(dialog, &QFileDialog::fileSelected, this, &WitnessCommands::saveTo);
    dialog->open();
}

void WitnessCommands::saveTo(const QString& path) {
    const std::shared_ptr<const Subject> subject = session_.subject();
    if (!subject || !subject->witness)
        return notify(tr("There is no witness to save."));
    saving_.start(
        [subject, path](Budget&) {
            const std::string json = witnessJson(*subject->specification->schema, *subject->witness);
            const QString error = writeAtomically(path, QByteArray::fromStdString(json));
            const QString shown = QDir::toNativeSeparators(path);
            return error.isEmpty() ? tr("Saved the witness as %1.").arg(shown)
                                   : tr("Could not save the witness as %1: %2").arg(shown, error);
        },
        [this](const QString& outcome) { notify(outcome); });
}

void WitnessCommands::notify(const QString& text) {
    updateActions();
    emit noticed(text);
}

} // namespace accltl
