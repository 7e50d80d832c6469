#include "views/explore/composer.h"

#include "common/text.h"
#include "explore/offers.h"
#include "views/common/sentence_line.h"
#include "views/common/wording.h"
#include "views/explore/judgement.h"

#include <QComboBox>
#include <QGridLayout>
#include <QScrollArea>
#include <QToolButton>

namespace accltl {
namespace {

constexpr std::size_t mostOrigins = 4;

QToolButton* makeRowButton(const char* objectName, const QString& glyph, const QString& title) {
    auto* button = new QToolButton;
    button->setObjectName(objectName);
    button->setText(glyph);
    button->setToolTip(title);
    button->setAccessibleName(title);
    return button;
}

} // namespace

Composer::Composer(Session& session, QWidget* parent)
    : QWidget(parent), methods_(new QComboBox), inputTable_(new ValueTable(draft_.inputs, "inputs", tr("Inputs"))),
      origins_(new SentenceLine(session, "origins", 2)), responses_(new QComboBox),
      addRow_(makeRowButton("addRow", "+", tr("Add a row to the response"))),
      removeRow_(makeRowButton("removeRow", "−", tr("Remove the selected row from the response"))),
      outputTable_(new ValueTable(draft_.outputs, "response", tr("Rows of the response"))),
      judgement_(new Judgement(session)), suggesting_(session.workers()) {
    methods_->setObjectName("methods");
    responses_->setObjectName("responses");
    responses_->setPlaceholderText(tr("As typed"));
    inputTable_->showAsForm();
    auto* scrolling = new QScrollArea;
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setFocusPolicy(Qt::NoFocus);
    scrolling->setWidgetResizable(true);
    scrolling->setWidget(makeForm());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(scrolling, 1);
    column->addWidget(judgement_);
    setEnabled(false);

    connect(methods_, &QComboBox::currentIndexChanged, this, &Composer::chooseMethod);
    connect(&draft_.inputs, &ValueModel::dataChanged, this, &Composer::inputsChanged);
    connect(&draft_.outputs, &ValueModel::dataChanged, this, &Composer::responseEdited);
    connect(responses_, &QComboBox::currentIndexChanged, this, &Composer::chooseResponse);
    for (const QComboBox* box : {methods_, responses_})
        connect(box, &QComboBox::currentIndexChanged, this, [this] { touched_ = true; });
    connect(&draft_.inputs, &ValueModel::dataChanged, this, [this] { touched_ = true; });
    const auto offerRemoval = [this] { removeRow_->setEnabled(draft_.outputs.rowCount() > 0); };
    connect(&draft_.outputs, &ValueModel::modelReset, this, offerRemoval);
    connect(&draft_.outputs, &ValueModel::rowsInserted, this, offerRemoval);
    connect(&draft_.outputs, &ValueModel::rowsRemoved, this, offerRemoval);
    connect(addRow_, &QToolButton::clicked, this, &Composer::addRow);
    connect(removeRow_, &QToolButton::clicked, this, &Composer::removeRow);
    connect(judgement_, &Judgement::addRequested, this, &Composer::submit);
    connect(&suggesting_, &Job::failed, this, [this] { showSuggestions({}); });
}

QWidget* Composer::makeForm() {
    auto* form = new QWidget;
    auto* grid = new QGridLayout(form);
    grid->setContentsMargins(4, 4, 4, 2);
    grid->setSpacing(4);
    const auto addChoice = [&](int row, const QString& text, QComboBox* box, int span) {
        auto* label = new QLabel(text);
        label->setBuddy(box);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(6);
        grid->addWidget(label, row, 0);
        grid->addWidget(box, row, 1, 1, span);
    };
    addChoice(0, tr("Next access"), methods_, 3);
    grid->addWidget(inputTable_, 1, 0, 1, 4);
    grid->addWidget(origins_, 2, 0, 1, 4);
    addChoice(3, tr("Response"), responses_, 1);
    grid->addWidget(addRow_, 3, 2);
    grid->addWidget(removeRow_, 3, 3);
    grid->addWidget(outputTable_, 4, 0, 1, 4);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(4, 1);
    return form;
}

void Composer::moveTo(std::shared_ptr<const Standpoint> standpoint) {
    standpoint_ = std::move(standpoint);
    touched_ = submitting_ = false;
    listMethods(likelyMethod(standpoint_->ground->rules.problem, standpoint_->path));
    chooseMethod();
}

void Composer::carryOverTo(std::shared_ptr<const Standpoint> standpoint) {
    const std::optional<Step> step = draft_.step();
    const Tree kept =
        step ? transplant(treeOf({*step}), standpoint_->ground->schema(), standpoint->ground->schema()).tree : Tree();
    if (kept.nodes.empty() || !touched_)
        return moveTo(std::move(standpoint));
    standpoint_ = std::move(standpoint);
    listMethods(kept.nodes.front().step.method);
    showDraft(kept.nodes.front().step);
}

void Composer::listMethods(std::optional<MethodId> chosen) {
    const Schema& schema = standpoint_->ground->schema();
    const QSignalBlocker quiet(methods_);
    QStringList titles;
    for (const Method& method : schema.methods)
        titles << tr("%1 on %2")
                      .arg(QString::fromStdString(method.name),
                           QString::fromStdString(schema.relations[method.relation].name));
    methods_->clear();
    methods_->addItems(titles);
    methods_->setCurrentIndex(chosen ? int(chosen->index) : -1);
    setEnabled(chosen.has_value());
}

void Composer::chooseMethod() {
    typed_ = false;
    chosenResponse_.clear();
    if (methods_->currentIndex() < 0) {
        suggesting_.cancel();
        draft_.reset(standpoint_, std::nullopt);
        origins_->say({}, {});
        return judgement_->refuse(tr("The file declares no access, so there is no step to take."));
    }
    const auto method = MethodId(std::size_t(methods_->currentIndex()));
    showDraft({method, likelyBinding(standpoint_->ground->rules.problem, standpoint_->path, method)});
}

void Composer::showDraft(const Step& step) {
    // The rows that were on offer can be of another relation.
    const QSignalBlocker quiet(responses_);
    responses_->clear();
    draft_.reset(standpoint_, step);
    inputTable_->setVisible(!step.binding.empty());
    inputsChanged();
}

void Composer::inputsChanged() {
    const std::optional<Step> access = draft_.access();
    if (!access) {
        suggesting_.cancel();
        origins_->say({}, {});
        return judge();
    }
    judgement_->expectStep();
    showOrigins(access->binding);
    suggesting_.start(
        [standpoint = standpoint_, access = *access](Budget& budget) {
            const Ground& ground = *standpoint->ground;
            const std::shared_ptr<const Path> witness = ground.subject ? ground.subject->witness : nullptr;
            return suggestResponses(*ground.specification, ground.rules.problem, witness ? *witness : Path(),
                                    standpoint->path, access, budget);
        },
        [this](std::vector<SuggestedResponse> suggestions) { showSuggestions(std::move(suggestions)); });
}

void Composer::showOrigins(const Row& binding) {
    QStringList origins;
    for (std::size_t slot = 0; slot < std::min(binding.size(), mostOrigins); ++slot) {
        const std::vector<Offer> offers =
            offersFor(standpoint_->ground->rules.problem, standpoint_->path, binding[slot].type);
        const auto offer = std::ranges::find(offers, binding[slot], &Offer::value);
        origins << tr("%1: %2").arg(richText(draft_.inputs.columns()[slot].name),
                                    offer == offers.end() ? tr("a guess") : richText(offer->origin));
    }
    origins_->say({}, binding.empty() ? tr("This access has no inputs.") : origins.join(QStringLiteral(" · ")));
}

void Composer::showSuggestions(std::vector<SuggestedResponse> suggestions) {
    suggestions_ = std::move(suggestions);
    typed_ = typed_ || suggestions_.empty();
    const QSignalBlocker quiet(responses_);
    responses_->clear();
    for (const SuggestedResponse& suggestion : suggestions_)
        responses_->addItem(toQString(suggestion.title));
    const int chosen = std::max(0, responses_->findText(chosenResponse_));
    responses_->setCurrentIndex(typed_ ? -1 : chosen);
    if (!typed_)
        draft_.setResponse(suggestions_[std::size_t(chosen)].rows);
    judge();
    if (std::exchange(submitting_, false))
        submit();
}

void Composer::chooseResponse(int index) {
    typed_ = false;
    chosenResponse_ = responses_->itemText(index);
    draft_.setResponse(suggestions_[std::size_t(index)].rows);
    judge();
}

void Composer::responseEdited() {
    touched_ = typed_ = true;
    const QSignalBlocker quiet(responses_);
    responses_->setCurrentIndex(-1);
    judge();
}

void Composer::addRow() {
    draft_.addFreshRow();
    outputTable_->setCurrentIndex(draft_.outputs.index(draft_.outputs.rowCount() - 1, 0));
    outputTable_->setFocus();
    responseEdited();
}

void Composer::removeRow() {
    const QModelIndex current = outputTable_->currentIndex();
    draft_.outputs.remove(current.isValid() ? current.row() : draft_.outputs.rowCount() - 1);
    responseEdited();
}

void Composer::judge() {
    if (std::optional<Step> step = draft_.step())
        judgement_->judge(standpoint_, std::move(*step));
    else
        judgement_->refuse(draft_.error());
}

void Composer::submit() {
    submitting_ = suggesting_.running() && !typed_;
    if (const std::optional<Step> step = draft_.step(); step && !submitting_)
        emit stepComposed(*step);
}

} // namespace accltl
