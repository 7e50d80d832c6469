#pragma once

#include "import/import.h"

#include <QAbstractListModel>
#include <QListView>

class QLabel;

namespace accltl {

/// The errors and warnings of the text, then those of the import that made it.
class ProblemsModel : public QAbstractListModel {
    Q_OBJECT
public:
    void setProblems(std::vector<Diagnostic> problems);
    void setImportWarnings(std::vector<ImportDiagnostic> warnings);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

    const std::vector<Diagnostic>& inText() const { return inText_; }

private:
    std::vector<Diagnostic> inText_;
    std::vector<ImportDiagnostic> inSources_;
};

class ProblemsPane : public QWidget {
    Q_OBJECT
public:
    explicit ProblemsPane(QWidget* parent = nullptr);
    ProblemsModel& model() { return model_; }

signals:
    void chosen(accltl::Span place);

private:
    void showCount();

    ProblemsModel model_;
    QLabel* heading_;
};

} // namespace accltl
