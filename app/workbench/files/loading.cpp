#include "workbench/files/loading.h"

#include "common/text.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

namespace accltl {
namespace {

class Loader {
    Q_DECLARE_TR_FUNCTIONS(accltl::Loader)
public:
    Loader(const QStringList& paths, std::size_t mostBytes) {
        for (const QString& path : paths)
            if (error_.isEmpty())
                error_ = read(QFileInfo(path), mostBytes);
    }

    bool needsImport() const {
        if (files_.size() != 1)
            return true;
        const QString suffix = first().suffix().toLower();
        return QStringList{"json", "yaml", "yml", "sql", "xml"}.contains(suffix) ||
               (suffix != "accltl" && detectFormat(files_.front().bytes) != SourceFormat::accltl);
    }

    Loaded decoded() const {
        if (!error_.isEmpty())
            return {.error = error_};
        const ImportFile& file = files_.front();
        const DecodedText text = decodeText(file.bytes);
        if (text.error)
            return {.error = describe(ImportDiagnostic{file.name, *text.error})};
        return {.document = {first().filePath(), first().fileName(), text.format, digestOf(file.bytes)},
                .text = QString::fromStdString(text.text),
                .guess = text.warning ? describe(ImportDiagnostic{file.name, *text.warning}) : QString(),
                .irregular = encodeText(text.text, text.format) != file.bytes};
    }

    Loaded imported(Budget& budget) const {
        if (!error_.isEmpty())
            return {.error = error_};
        Import made = importSchema(files_, budget, translatePattern);
        for (const ImportDiagnostic& problem : made.diagnostics)
            if (problem.diagnostic.severity == Severity::error)
                return {.error = describe(problem)};
        Loaded loaded{.document = {.name = first().completeBaseName() + ".accltl"},
                      .text = QString::fromStdString(made.text),
                      .warnings = std::move(made.diagnostics)};
        for (const ImportFile& file : files_)
            loaded.document.sources.append(QString::fromStdString(file.name));
        return loaded;
    }

private:
    QFileInfo first() const { return QFileInfo(QString::fromStdString(files_.front().name)); }

    /// Reads no more than shows that the file is over the limit. Gives the reason if it cannot.
    QString read(const QFileInfo& info, std::size_t mostBytes) {
        // By the path that it will be watched and saved under.
        QFile file(info.absoluteFilePath());
        // Qt reads all names as UTF-8, whatever the locale, and cannot get back the bytes that were not.
        if (!file.exists() && file.fileName().contains(QChar::ReplacementCharacter))
            return tr("The path %1 is not in UTF-8. Rename the file or folder whose name is garbled here.")
                .arg(file.fileName());
        if (info.exists() && !info.isFile())
            return tr("%1 is not an ordinary file.").arg(info.filePath());
        if (file.open(QIODevice::ReadOnly))
            files_.push_back({file.fileName().toStdString(),
                              file.read(std::min(file.size(), static_cast<qint64>(mostBytes) + 1)).toStdString()});
        if (file.error() != QFile::NoError)
            return tr("%1 cannot be read: %2").arg(info.filePath(), file.errorString());
        return {};
    }

    std::vector<ImportFile> files_;
    QString error_;
};

} // namespace

Loaded load(const QStringList& paths, Budget& budget) {
    const Loader loader(paths, maxImportBytes);
    return loader.needsImport() ? loader.imported(budget) : loader.decoded();
}

Loaded loadText(const QString& path) {
    return Loader({path}, largestText).decoded();
}

QString describe(const ImportDiagnostic& problem) {
    QString message = toQString(problem.diagnostic.message);
    if (problem.file.empty())
        return message;
    QString where = QFileInfo(QString::fromStdString(problem.file)).fileName();
    if (const Position place = problem.diagnostic.place.begin; place.line != 0)
        where += QString(":%1:%2").arg(place.line).arg(place.column);
    return Loader::tr("%1: %2").arg(where, message);
}

} // namespace accltl
