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
    /// Reads no more than shows that a file is over the limit.
    Loader(const QStringList& paths, std::size_t mostBytes) {
        for (const QString& path : paths) {
            const QFileInfo info(path);
            QFile file(path);
            if (info.exists() && !info.isFile())
                error_ = tr("%1 is not an ordinary file.").arg(path);
            else if (!file.open(QIODevice::ReadOnly))
                error_ = tr("%1 cannot be read: %2").arg(path, file.errorString());
            else
                files_.push_back(
                    {info.absoluteFilePath().toStdString(),
                     file.read(std::min<qint64>(file.size(), static_cast<qint64>(mostBytes) + 1)).toStdString()});
            if (file.isOpen() && file.error() != QFile::NoError)
                error_ = tr("%1 cannot be read: %2").arg(path, file.errorString());
        }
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
            return {.error = describe({file.name, *text.error})};
        return {.document = {first().filePath(), first().fileName(), text.format, digestOf(file.bytes)},
                .text = QString::fromStdString(text.text),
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

    static QString describe(const ImportDiagnostic& problem) {
        const QString message = toQString(problem.diagnostic.message);
        return problem.file.empty() ? message : placeOf(problem) + ": " + message;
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

QString placeOf(const ImportDiagnostic& problem) {
    QString name = QFileInfo(QString::fromStdString(problem.file)).fileName();
    if (const Position place = problem.diagnostic.place.begin; place.line != 0)
        name += QString(":%1:%2").arg(place.line).arg(place.column);
    return name;
}

} // namespace accltl
