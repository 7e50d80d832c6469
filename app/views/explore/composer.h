#pragma once

#include "explore/suggested_responses.h"
#include "views/explore/value_table.h"

#include <QWidget>

class QComboBox;
class QPushButton;
class QToolButton;

namespace accltl {

class SentenceLine;

/// Puts the next step together: a method, its inputs and a response. It says what forbids the step before it is added.
class Composer : public QWidget {
    Q_OBJECT
public:
    explicit Composer(Session& session, QWidget* parent = nullptr);

    /// Proposes a likely step after the standpoint's path.
    void moveTo(std::shared_ptr<const Standpoint> standpoint);
    /// The same node after an edit of the text: the draft stays if it still fits.
    void carryOverTo(std::shared_ptr<const Standpoint> standpoint);

signals:
    void stepComposed(const accltl::Step& step);

private:
    void arrange();
    void listMethods(std::optional<MethodId> chosen);
    MethodId method() const;
    void chooseMethod();
    void showDraft(const Step& step);
    void showResponse(const std::vector<Row>& rows);
    void inputsChanged();
    void showOrigins(const Row& binding);
    void showSuggestions(std::vector<SuggestedResponse> suggestions);
    void responseEdited();
    void addRow();
    void removeRow();
    /// Nothing while some text is no value.
    std::optional<Step> draft() const;
    void judge();
    void showJudgement(Verdict allowed, const QString& html);
    void submit();

    std::shared_ptr<const Standpoint> standpoint_;
    ValueModel inputs_;
    ValueModel outputs_;
    std::vector<SuggestedResponse> suggestions_;
    /// The user has changed the rows, so no suggestion replaces them.
    bool typed_ = false;
    /// The draft is no longer the one proposed.
    bool touched_ = false;
    /// The step was asked for while its suggested response was still on the way.
    bool submitting_ = false;

    QComboBox* methods_;
    ValueTable* inputTable_;
    SentenceLine* origins_;
    QComboBox* responses_;
    QToolButton* addRow_;
    QToolButton* removeRow_;
    ValueTable* outputTable_;
    SentenceLine* judgement_;
    QPushButton* add_;
    Job suggesting_;
    Job judging_;
};

} // namespace accltl
