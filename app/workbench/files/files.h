#pragma once

#include "workbench/files/disk_watcher.h"
#include "workbench/files/recovery.h"

#include <QMessageBox>
#include <QTimer>

namespace accltl {

class Editor;
class Notices;
class Settings;

/// Gets the editor's text from disk and back, and sees that none of it is lost.
class Files : public QObject {
    Q_OBJECT
public:
    Files(Editor& editor, Notices& notices, Workers& workers, Settings& settings, const QString& recoveryFolder);

    const Document& document() const { return document_; }

    // Each of these first asks what is to become of unsaved text.
    void startNew(const QString& text = {});
    void chooseAndOpen();
    /// In the background. Files of other formats are imported into a document that has no file yet.
    void open(const QStringList& paths);
    void openExample(const QString& resource);
    /// False if the user would rather stay.
    bool close();

    /// False if it failed, which the user has been told, or if they cancelled.
    bool save();
    bool chooseAndSave();
    bool saveAs(const QString& path);

    /// Offers the unsaved text that a crash left behind, if there is any.
    void offerRecovery();

signals:
    /// The editor has the text of another document.
    void replaced(const std::vector<accltl::ImportDiagnostic>& importWarnings);
    /// Its name, path or format.
    void documentChanged();
    void saved();

private:
    bool modified() const;
    /// No version of the text is on disk, so not even Undo makes it count as saved.
    void markUnsaved();
    bool mayDiscard();
    void show(const Loaded& loaded);
    void finishOpening(const Loaded& loaded);
    void setDocument(Document document);
    QString folder() const;
    std::optional<std::string> encodeForSaving(TextFormat& format);
    bool mayOverwrite(const QString& path);
    QMessageBox::StandardButton ask(QMessageBox::Icon icon, const QString& text, const QString& details,
                                    QMessageBox::StandardButtons buttons = QMessageBox::Ok);

    void compareWithDisk(const Loaded& onDisk);
    void reload(const Loaded& onDisk);
    void keepDraft();
    void offer(const Draft& draft);
    void recover(const Draft& draft);

    Editor& editor_;
    Notices& notices_;
    Settings& settings_;
    Document document_;
    Job opener_;
    DiskWatcher disk_;

    Recovery recovery_;
    QTimer draftDelay_;
    Job draftFinder_;
};

} // namespace accltl
