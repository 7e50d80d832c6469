#pragma once

#include "import/import.h"
#include "model/specification.h"

#include <QString>

namespace accltl::test {

/// The text of a file in tests/import/samples.
std::string sample(const std::string& name);

/// The import of some files, or of one that is called "a".
class Imported {
public:
    explicit Imported(const std::string& bytes) : Imported(std::vector<ImportFile>{{"a", bytes}}) {}
    explicit Imported(const std::vector<ImportFile>& files);

    /// Empty after an error. Any other text has been read back without one.
    QString text;
    /// Each as "file:line:column: message", one a line.
    QString errors;
    QString warnings;
    Specification specification;

    /// The lines that start so, with " | " between each two.
    QString lines(const QString& start) const;
    /// The type of "Relation.column".
    QString typeOf(const QString& column) const;
    bool answerable(std::string_view query) const;
};

} // namespace accltl::test
