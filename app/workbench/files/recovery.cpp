#include "workbench/files/recovery.h"

#include "common/writing.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

#include <utility>

namespace accltl {
namespace {

constexpr int draftFormat = 1;

std::shared_ptr<QLockFile> claim(const QString& file) {
    auto lock = std::make_shared<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0); // Only its owner's death frees it.
    return lock->tryLock() ? lock : nullptr;
}

QByteArray draftBytes(const Document& document, const QString& text) {
    return QJsonDocument(QJsonObject{{"format", draftFormat},
                                     {"path", document.path},
                                     {"name", document.name},
                                     {"encoding", nameOf(document.format.encoding)},
                                     {"byte_order_mark", document.format.byteOrderMark},
                                     {"line_end", nameOf(document.format.lineEnd)},
                                     {"digest", QString::fromLatin1(document.digest.toHex())},
                                     {"sources", QJsonArray::fromStringList(document.sources)},
                                     {"text", text}})
        .toJson();
}

std::optional<Draft> readDraft(const QFileInfo& info) {
    QFile file(info.filePath());
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QJsonObject stored = QJsonDocument::fromJson(file.readAll()).object();
    if (stored["format"] != draftFormat || !stored["text"].isString())
        return std::nullopt;
    TextFormat format{.byteOrderMark = stored["byte_order_mark"].toBool()};
    for (const Encoding encoding : {Encoding::utf16LittleEndian, Encoding::utf16BigEndian, Encoding::windows1252})
        if (stored["encoding"] == nameOf(encoding))
            format.encoding = encoding;
    for (const LineEnd lineEnd : {LineEnd::crlf, LineEnd::cr})
        if (stored["line_end"] == nameOf(lineEnd))
            format.lineEnd = lineEnd;
    return Draft{{stored["path"].toString(), stored["name"].toString(), format,
                  QByteArray::fromHex(stored["digest"].toString().toLatin1()),
                  stored["sources"].toVariant().toStringList()},
                 stored["text"].toString(),
                 info.lastModified(),
                 info.filePath()};
}

} // namespace

Recovery::Recovery(QString folder)
    : folder_(std::move(folder)), file_(folder_ + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".json") {
    writer_.setMaxThreadCount(1);
}

Recovery::~Recovery() {
    writer_.waitForDone();
}

void Recovery::keep(const Document& document, const QString& text) {
    writer_.start([this, document, text] {
        if (!lock_ && QDir().mkpath(folder_)) {
            QFile::setPermissions(folder_, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
            lock_ = claim(file_);
        }
        const QString cause = writeAtomically(file_, draftBytes(document, text));
        if (!std::exchange(failing_, !cause.isEmpty()) && failing_)
            emit failed(cause);
    });
}

void Recovery::forget() {
    writer_.start([this] {
        QFile::remove(file_);
        lock_.reset();
    });
}

std::optional<Draft> Recovery::findDraft(const QString& folder) {
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Time))
        if (std::shared_ptr<QLockFile> lock = claim(file.filePath()))
            if (std::optional<Draft> draft = readDraft(file)) {
                draft->claim = std::move(lock);
                return draft;
            }
    return std::nullopt;
}

void Recovery::supersede(const Draft& draft) {
    writer_.start([this, draft] {
        if (!failing_)
            QFile::remove(draft.file);
    });
}

} // namespace accltl
