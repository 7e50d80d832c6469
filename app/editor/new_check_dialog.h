#pragma once

#include "language/reader.h"

#include <QDialog>

#include <array>
#include <memory>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace accltl {

/// Puts a check together from a question in plain words and the names that it is about.
class NewCheckDialog : public QDialog {
    Q_OBJECT
public:
    explicit NewCheckDialog(std::shared_ptr<const Reading> reading, QWidget* parent = nullptr);

    /// The whole declaration.
    QString line() const;

private:
    struct Blank {
        QString label;
        SymbolKind kind = SymbolKind::query;
    };
    struct Question {
        QString wording;
        /// Of the check and of its name, with %1 and %2 for the blanks.
        QString pattern;
        QString namePattern;
        std::vector<Blank> blanks;
        bool canBeGrounded = true;
    };

    static std::vector<Question> questions();
    const Question& question() const;
    QString filled(const QString& pattern) const;
    QString name() const;
    bool isTaken(const QString& name) const;
    QString obstacle() const;
    void showQuestion();
    void showLine();

    std::shared_ptr<const Reading> reading_;
    std::vector<Question> questions_ = questions();
    QFormLayout* form_;
    QComboBox* choice_;
    std::array<QComboBox*, 2> blanks_;
    QCheckBox* grounded_;
    QComboBox* expected_;
    QLineEdit* name_;
    QLabel* preview_;
    QPushButton* add_ = nullptr;
};

} // namespace accltl
