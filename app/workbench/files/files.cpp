// Opening and saving. files_safety.cpp has what happens unasked.
#include "workbench/files/files.h"

#include "common/writing.h"
#include "editor/editor.h"
#include "workbench/notices.h"
#include "workbench/settings.h"

#include <QFileDialog>

namespace accltl {

using namespace std::chrono_literals;

Files::Files(Editor& editor, Notices& notices, Workers& workers, Settings& settings, const QString& recoveryFolder)
    : editor_(editor), notices_(notices), settings_(settings), document_{.name = tr("untitled") + ".accltl"},
      opener_(workers), disk_(workers), recovery_(recoveryFolder), draftFinder_(workers) {
    connect(&opener_, &Job::failed, this, [this](const QString& why) { finishOpening({.error = why}); });
    connect(&disk_, &DiskWatcher::changed, this, &Files::compareWithDisk);

    draftDelay_.setSingleShot(true);
    draftDelay_.setInterval(500ms);
    connect(&editor, &Editor::textChanged, this, [this] {
        if (!draftDelay_.isActive())
            draftDelay_.start();
    });
    connect(&editor, &Editor::modificationChanged, &draftDelay_, qOverload<>(&QTimer::start));
    connect(&draftDelay_, &QTimer::timeout, this, &Files::keepDraft);
    connect(&recovery_, &Recovery::failed, this, [this](const QString& cause) {
        notices_.post(Notices::Topic::recovery, Tone::caution,
                      tr("Unsaved text would not survive a crash, since nothing can be written to %1: %2")
                          .arg(recovery_.folder(), cause));
    });
}

bool Files::modified() const {
    return editor_.document()->isModified();
}

void Files::markUnsaved() {
    // Only a change of the flag makes Qt forget the undo step at which the text was last saved.
    editor_.document()->setModified(false);
    editor_.document()->setModified(true);
}

QMessageBox::StandardButton Files::ask(QMessageBox::Icon icon, const QString& text, const QString& details,
                                       QMessageBox::StandardButtons buttons) {
    QMessageBox box(icon, QGuiApplication::applicationDisplayName(), {}, buttons, editor_.window());
    box.setTextFormat(Qt::RichText);
    box.setText("<p><b>" + text.toHtmlEscaped() + "</b></p><p>" + details.toHtmlEscaped() + "</p>");
    box.setDefaultButton(buttons.testFlag(QMessageBox::Yes) ? QMessageBox::Cancel : QMessageBox::Save);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

bool Files::mayDiscard() {
    if (!modified())
        return true;
    const auto answer =
        ask(QMessageBox::Warning, tr("Save the changes to %1?").arg(document_.name),
            tr("They will be lost if you do not."), QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void Files::startNew(const QString& text) {
    if (mayDiscard())
        show({.document = {.name = tr("untitled") + ".accltl"}, .text = text});
}

void Files::chooseAndOpen() {
    const QStringList filters{tr("All that can be opened") + " (*.accltl *.json *.yaml *.yml *.sql *.xml)",
                              "AccLTL (*.accltl)",
                              "OpenAPI (*.json *.yaml *.yml)",
                              "SQL (*.sql)",
                              "PDQ (*.xml)",
                              tr("All files") + " (*)"};
    open(QFileDialog::getOpenFileNames(editor_.window(), tr("Open or Import"), folder(), filters.join(";;")));
}

void Files::open(const QStringList& paths) {
    if (paths.isEmpty())
        return;
    opener_.start([paths](Budget& budget) { return load(paths, budget); },
                  [this](const Loaded& loaded) { finishOpening(loaded); });
}

void Files::finishOpening(const Loaded& loaded) {
    if (!loaded.error.isEmpty())
        return notices_.post(Notices::Topic::opening, Tone::bad, tr("Nothing was opened. %1").arg(loaded.error));
    // Asking only now covers what was typed while the file was being read.
    if (!mayDiscard())
        return;
    show(loaded);
    if (!document_.sources.isEmpty()) {
        markUnsaved();
        notices_.post(Notices::Topic::opening, Tone::accent,
                      loaded.warnings.empty()
                          ? tr("Imported into a new document. Its comments point out each guess.")
                          : tr("Imported into a new document. Its comments point out each guess, and what was skipped "
                               "is listed under Problems."));
    } else if (loaded.irregular) {
        notices_.post(Notices::Topic::opening, Tone::accent,
                      tr("This file mixes line ends or encodings. It will be saved as %1 with %2 throughout.")
                          .arg(nameOf(document_.format.encoding), nameOf(document_.format.lineEnd)));
    }
    if (!loaded.guess.isEmpty())
        notices_.post(Notices::Topic::encoding, Tone::caution, loaded.guess);
    disk_.look(); // The answer to the question above may have been to save this very file.
}

void Files::openExample(const QString& resource) {
    const Loaded example = loadText(resource);
    if (mayDiscard())
        show({.document = {.name = example.document.name}, .text = example.text});
}

void Files::show(const Loaded& loaded) {
    opener_.cancel();
    notices_.withdraw(Notices::Topic::opening);
    notices_.withdraw(Notices::Topic::encoding);
    editor_.setText(loaded.text);
    setDocument(loaded.document);
    emit replaced(loaded.warnings);
}

void Files::setDocument(Document document) {
    document_ = std::move(document);
    disk_.follow(document_);
    notices_.withdraw(Notices::Topic::disk);
    editor_.document()->setModified(false);
    recovery_.forget();
    if (!document_.path.isEmpty())
        settings_.addRecentFile(document_.path);
    emit documentChanged();
}

bool Files::close() {
    if (!mayDiscard())
        return false;
    draftDelay_.stop();
    recovery_.forget();
    return true;
}

QString Files::folder() const {
    const QString near =
        (QStringList{document_.path} + document_.sources + settings_.recentFiles()).filter("/").value(0);
    return near.isEmpty() ? QDir::currentPath() : QFileInfo(near).path();
}

bool Files::save() {
    return document_.path.isEmpty() ? chooseAndSave() : saveAs(document_.path);
}

bool Files::chooseAndSave() {
    const QString chosen =
        QFileDialog::getSaveFileName(editor_.window(), tr("Save As"), QDir(folder()).filePath(document_.name),
                                     "AccLTL (*.accltl);;" + tr("All files") + " (*)");
    if (chosen.isEmpty())
        return false;
    // Not QFileDialog's default suffix: a desktop's own dialog asks about replacing the name without it.
    const QString path = QFileInfo(chosen).suffix().isEmpty() ? chosen + ".accltl" : chosen;
    if (path != chosen && QFileInfo::exists(path) &&
        ask(QMessageBox::Warning, tr("%1 already exists. Save over it?").arg(QFileInfo(path).fileName()),
            tr("Its text will be lost."), QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
        return false;
    return saveAs(path);
}

/// On this thread, since closing and opening have to know the outcome, and nothing may be typed in between.
bool Files::saveAs(const QString& path) {
    const QFileInfo target(path);
    TextFormat format = document_.format;
    if (!mayOverwrite(target.absoluteFilePath()))
        return false;
    const std::optional<std::string> bytes = encodeForSaving(format);
    if (!bytes)
        return false;
    if (const QString cause = writeAtomically(path, *bytes); !cause.isEmpty()) {
        ask(QMessageBox::Critical, tr("%1 could not be saved: %2").arg(target.absoluteFilePath(), cause),
            tr("Your text is still here, and nothing on disk has changed. Use Save As to put it somewhere else."));
        return false;
    }
    setDocument({target.absoluteFilePath(), target.fileName(), format, digestOf(*bytes), document_.sources});
    emit saved();
    return true;
}

bool Files::mayOverwrite(const QString& path) {
    if (std::ranges::any_of(document_.sources, [&](const QString& source) {
            return QFileInfo::exists(path) && QFileInfo(source) == QFileInfo(path);
        })) {
        ask(QMessageBox::Critical, tr("This text was imported from %1.").arg(path),
            tr("Save it under another name, so that the original is kept."));
        return false;
    }
    const QByteArray onDisk = path == document_.path ? digestOfFile(path) : QByteArray();
    return onDisk.isEmpty() || onDisk == document_.digest ||
           ask(QMessageBox::Warning, tr("Another program has changed %1. Save over it?").arg(document_.name),
               tr("That program's changes will be lost."), QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes;
}

std::optional<std::string> Files::encodeForSaving(TextFormat& format) {
    const std::string text = editor_.text().toStdString();
    if (std::optional<std::string> bytes = encodeText(text, format))
        return bytes;
    if (ask(QMessageBox::Question, tr("Save %1 as UTF-8?").arg(document_.name),
            tr("It is in %1, which lacks some of the characters that it now has.").arg(nameOf(format.encoding)),
            QMessageBox::Save | QMessageBox::Cancel) != QMessageBox::Save)
        return std::nullopt;
    format = {.lineEnd = format.lineEnd};
    return encodeText(text, format);
}

} // namespace accltl
