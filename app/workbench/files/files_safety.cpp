// What the user is told and offered when another program changes the file, and after a crash.
#include "editor/editor.h"
#include "workbench/files/files.h"
#include "workbench/notices.h"

#include <QFile>
#include <QLocale>

namespace accltl {

void Files::compareWithDisk(const Loaded& onDisk) {
    const QByteArray& digest = onDisk.document.digest;
    if (digest == document_.digest) {
        notices_.withdraw(Notices::Topic::disk);
        if (editor_.text() == onDisk.text)
            editor_.document()->setModified(false);
    } else if (!onDisk.error.isEmpty()) {
        markUnsaved();
        notices_.post(Notices::Topic::disk, Tone::caution,
                      tr("%1 was removed, or can no longer be read. Its text is still here.").arg(document_.name),
                      {{tr("Save"), [this] { save(); }}});
    } else if (modified()) {
        markUnsaved();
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
    draftFinder_.start([folder = recovery_.folder()](Budget&) { return Recovery::findDraft(folder); },
                       [this](const std::optional<Draft>& draft) {
                           if (draft)
                               offer(*draft);
                       });
}

void Files::offer(const Draft& draft) {
    const auto discard = [this, file = draft.file] {
        QFile::remove(file);
        offerRecovery();
    };
    notices_.post(Notices::Topic::recovery, Tone::caution,
                  tr("The workbench ended before %1 was saved. Its text of %2 was kept.")
                      .arg(draft.document.name, QLocale().toString(draft.written, QLocale::ShortFormat)),
                  {{tr("Recover"), [this, draft] { recover(draft); }}, {tr("Discard"), discard}});
}

void Files::recover(const Draft& draft) {
    if (!mayDiscard())
        return offer(draft);
    show({draft.document, draft.text});
    markUnsaved();
    keepDraft();
    recovery_.supersede(draft);
    disk_.look();
    offerRecovery();
}

} // namespace accltl
