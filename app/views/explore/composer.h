#pragma once

#include "explore/suggested_responses.h"
#include "views/explore/step_draft.h"

#include <QWidget>

class QComboBox;
class QToolButton;

namespace accltl {

class Judgement;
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
    QWidget* makeForm();
    void listMethods(std::optional<MethodId> chosen);
    void chooseMethod();
    void showDraft(const Step& step);
    void inputsChanged();
    void showOrigins(const Row& binding);
    void showSuggestions(std::vector<SuggestedResponse> suggestions);
    void chooseResponse(int index);
    void responseEdited();
    void addRow();
    void removeRow();
    void judge();
    void submit();

    std::shared_ptr<const Standpoint> standpoint_;
    StepDraft draft_;
    std::vector<SuggestedResponse> suggestions_;
    /// The title of the suggestion that the user chose, which outlasts other inputs and edits of the text.
    QString chosenResponse_;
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
    Judgement* judgement_;
    Job suggesting_;
};

} // namespace accltl
