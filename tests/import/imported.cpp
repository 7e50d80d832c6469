#include "imported.h"

#include "answer/answerability.h"
#include "kit/specifications.h"

#include <QStringList>

#include <stdexcept>

namespace accltl::test {

std::string sample(const std::string& name) {
    return sourceText("tests/import/samples/" + name);
}

Imported::Imported(const std::vector<ImportFile>& files) {
    Budget budget;
    const Import import = importSchema(files, budget);
    text = QString::fromStdString(import.text);
    for (const ImportDiagnostic& each : import.diagnostics) {
        const Position place = each.diagnostic.place.begin;
        (each.diagnostic.severity == Severity::error ? errors : warnings) +=
            QString::fromStdString(each.file + ":" + std::to_string(place.line) + ":" + std::to_string(place.column) +
                                   ": " + each.diagnostic.message.text() + "\n");
    }
    if (import.succeeded() != errors.isEmpty())
        throw std::runtime_error("an import gives either text or an error");
    if (import.succeeded())
        specification = specificationOf(import.text);
}

QString Imported::lines(const QString& start) const {
    QStringList found = text.split('\n');
    found.removeIf([&](const QString& line) { return !line.startsWith(start); });
    return text.isEmpty() ? errors : found.join(" | ");
}

QString Imported::typeOf(const QString& column) const {
    const Schema& schema = *specification.schema;
    const QStringList names = column.split('.');
    for (const Column& each : schema.relations[relationNamed(schema, names[0].toStdString())].columns)
        if (each.name == names[1].toStdString())
            return QString::fromStdString(schema.types[each.type].name);
    throw std::runtime_error("no column " + column.toStdString());
}

bool Imported::answerable(std::string_view query) const {
    Budget budget;
    return decideAnswerable(specification, queryNamed(specification, query), budget).verdict == Verdict::yes;
}

} // namespace accltl::test
