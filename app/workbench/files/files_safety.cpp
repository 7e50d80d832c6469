#include "editor/editor.h"
#include "workbench/files/files.h"
#include "workbench/notices.h"

#include <QFileInfo>

#include <utility>

namespace accltl {

/// A watch ends when its file is replaced or removed. The folder's tells when the file is back.
void Files::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (document_.path.isEmpty())
        return;
    for (const QString& path : {document_.path, QFileInfo(document_.path).path()})
        if (QFileInfo::exists(path))
            watcher_.addPath(path);
}

void Files::lookAtDisk() {
    if (document_.path.isEmpty())
        return;
    watch();
    diskReader_.start([path = document_.path](Budget&) { return loadText(path); },
                      [this](const Loaded& onDisk) { compareWithDisk(onDisk); });
}

void Files::compareWithDisk(const Loaded& onDisk) {
    const QByteArray& digest = onDisk.document.digest;
    if (std::exchange(noticedDigest_, digest) == digest)
        return;
    if (digest == document_.digest) {
        notices_.withdraw(Notices::Topic::disk);
    } else if (!onDisk.error.isEmpty()) {
        editor_.document()->setModified(true);
        notices_.post(Notices::Topic::disk, Tone::caution,
                      tr("%1 was removed, or can no longer be read. Its text is still here.").arg(document_.name),
                      {{tr("Save"), [this] { save(); }}});
    } else if (modified()) {
        notices_.post(
            Notices::Topic::disk, Tone::caution,
            tr("Another program has changed %1, and you have changes that are not saved.").arg(document_.name),
            {{tr("Reload"), [this, onDisk] { reload(onDisk); }},
             {tr("Keep Mine"), [this, digest] { document_.digest = digest; }}});
    } else {
        reload(onDisk);
    }
}

void Files::reload(const Loaded& onDisk) {
    editor_.replaceText(onDisk.text);
    setDocument(onDisk.document);
    notices_.post(Notices::Topic::disk, Tone::accent,
                  tr("%1 changed on disk, and was reloaded. Undo brings back the earlier text.").arg(document_.name));
}

void Files::keepDraft() {
    if (modified())
        recovery_.keep(document_, editor_.text());
    else
        recovery_.forget();
}

void Files::offerRecovery() {
    const auto offer = [this](const std::optional<Draft>& draft) {
        if (!draft)
            return;
        const auto discard = [this, file = draft->file] {
            QFile::remove(file);
            offerRecovery();
        };
        notices_.post(Notices::Topic::recovery, Tone::caution,
                      tr("The workbench ended before %1 was saved. Its text of %2 was kept.")
                          .arg(draft->document.name, QLocale().toString(draft->written, QLocale::ShortFormat)),
                      {{tr("Recover"), [this, draft] { recover(*draft); }}, {tr("Discard"), discard}});
    };
    draftFinder_.start([folder = recovery_.folder()](Budget&) { return Recovery::findDraft(folder); }, offer);
}

void Files::recover(const Draft& draft) {
    if (mayDiscard()) {
        show({draft.document, draft.text});
        editor_.document()->setModified(true);
        keepDraft();
        recovery_.supersede(draft);
        lookAtDisk();
        offerRecovery();
    }
}

} // namespace accltl
