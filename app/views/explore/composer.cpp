#include "views/explore/composer.h"

#include "common/text.h"
#include "explore/offers.h"
#include "views/common/sentence_line.h"
#include "views/common/wording.h"

#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>
#include <QToolButton>

#include <map>

namespace accltl {
namespace {

constexpr std::size_t mostOrigins = 4;
constexpr qsizetype mostObjections = 4;

/// The positions of the method's relation that are not its inputs.
std::vector<std::uint32_t> outputsOf(const Schema& schema, MethodId id) {
    const Method& method = schema.methods[id];
    std::vector<bool> input(schema.relations[method.relation].columns.size());
    for (const std::uint32_t position : method.inputs)
        input[position] = true;
    std::vector<std::uint32_t> outputs;
    for (std::uint32_t position = 0; position < input.size(); ++position)
        if (!input[position])
            outputs.push_back(position);
    return outputs;
}

template <class Item>
std::vector<Item> itemsAt(const std::vector<Item>& items, const std::vector<std::uint32_t>& positions) {
    std::vector<Item> picked;
    for (const std::uint32_t position : positions)
        picked.push_back(items[position]);
    return picked;
}

Path extendedBy(Path path, Step step) {
    path.push_back(std::move(step));
    return path;
}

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
    : QWidget(parent), methods_(new QComboBox), inputTable_(new ValueTable(inputs_, "inputs", tr("Inputs"))),
      origins_(new SentenceLine(session, "origins", 2)), responses_(new QComboBox),
      addRow_(makeRowButton("addRow", "+", tr("Add a row to the response"))),
      removeRow_(makeRowButton("removeRow", "−", tr("Remove the selected row from the response"))),
      outputTable_(new ValueTable(outputs_, "response", tr("Rows of the response"))),
      judgement_(new SentenceLine(session, "judgement", 4)), add_(new QPushButton(tr("Add step"))),
      suggesting_(session.workers()), judging_(session.workers()) {
    methods_->setObjectName("methods");
    responses_->setObjectName("responses");
    responses_->setPlaceholderText(tr("As typed"));
    add_->setObjectName("addStep");
    add_->setShortcut(Qt::ALT | Qt::Key_Return);
    add_->setToolTip(
        tr("Add this step below the selected node (%1)").arg(add_->shortcut().toString(QKeySequence::NativeText)));
    inputTable_->showAsForm();
    arrange();
    setEnabled(false);

    connect(methods_, &QComboBox::currentIndexChanged, this, &Composer::chooseMethod);
    connect(&inputs_, &ValueModel::dataChanged, this, &Composer::inputsChanged);
    connect(&outputs_, &ValueModel::dataChanged, this, &Composer::responseEdited);
    connect(responses_, &QComboBox::currentIndexChanged, this, [this](int index) {
        typed_ = false;
        showResponse(suggestions_[std::size_t(index)].rows);
        judge();
    });
    for (const QComboBox* box : {methods_, responses_})
        connect(box, &QComboBox::currentIndexChanged, this, [this] { touched_ = true; });
    connect(&inputs_, &ValueModel::dataChanged, this, [this] { touched_ = true; });
    const auto offerRemoval = [this] { removeRow_->setEnabled(outputs_.rowCount() > 0); };
    connect(&outputs_, &ValueModel::modelReset, this, offerRemoval);
    connect(&outputs_, &ValueModel::rowsInserted, this, offerRemoval);
    connect(&outputs_, &ValueModel::rowsRemoved, this, offerRemoval);
    connect(addRow_, &QToolButton::clicked, this, &Composer::addRow);
    connect(removeRow_, &QToolButton::clicked, this, &Composer::removeRow);
    connect(add_, &QPushButton::clicked, this, &Composer::submit);
    connect(&suggesting_, &Job::failed, this, [this] { showSuggestions({}); });
    connect(&judging_, &Job::failed, this,
            [this](const QString& why) { showJudgement(Verdict::unknown, richText(why)); });
}

void Composer::arrange() {
    auto* grid = new QGridLayout(this);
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
    auto* last = new QHBoxLayout;
    last->addWidget(judgement_, 1);
    last->addWidget(add_, 0, Qt::AlignBottom);
    grid->addLayout(last, 5, 0, 1, 4);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(4, 1);
}

void Composer::moveTo(std::shared_ptr<const Standpoint> standpoint) {
    standpoint_ = std::move(standpoint);
    touched_ = submitting_ = false;
    listMethods(likelyMethod(standpoint_->ground->rules.problem, standpoint_->path));
    chooseMethod();
}

void Composer::carryOverTo(std::shared_ptr<const Standpoint> standpoint) {
    const std::optional<Step> step = draft();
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

MethodId Composer::method() const {
    return MethodId(std::size_t(methods_->currentIndex()));
}

void Composer::chooseMethod() {
    typed_ = false;
    if (methods_->currentIndex() < 0) {
        suggesting_.cancel();
        judging_.cancel();
        inputs_.reset(standpoint_, {}, {});
        outputs_.reset(standpoint_, {}, {});
        origins_->say({}, {});
        return judgement_->say({}, tr("The file declares no access, so there is no step to take."));
    }
    const Ground& ground = *standpoint_->ground;
    Step step{method()};
    std::map<TypeId, Value> likeliest;
    for (std::size_t slot = 0; slot < ground.schema().methods[method()].inputs.size(); ++slot) {
        const TypeId type = ground.schema().input(method(), slot).type;
        if (!likeliest.contains(type))
            likeliest[type] = offersFor(ground.rules.problem, standpoint_->path, type).front().value;
        step.binding.push_back(likeliest[type]);
    }
    showDraft(step);
}

void Composer::showDraft(const Step& step) {
    const Schema& schema = standpoint_->ground->schema();
    const Method& method = schema.methods[step.method];
    inputs_.reset(standpoint_, itemsAt(schema.relations[method.relation].columns, method.inputs), {step.binding});
    inputTable_->setVisible(!method.inputs.empty());
    showResponse(step.response);
    inputsChanged();
}

void Composer::showResponse(const std::vector<Row>& rows) {
    const Schema& schema = standpoint_->ground->schema();
    const std::vector<std::uint32_t> outputs = outputsOf(schema, method());
    std::vector<Row> shown;
    for (const Row& row : rows)
        shown.push_back(itemsAt(row, outputs));
    outputs_.reset(standpoint_, itemsAt(schema.relations[schema.methods[method()].relation].columns, outputs), shown);
}

void Composer::inputsChanged() {
    const ValueModel::Content inputs = inputs_.content();
    if (!inputs.error.isEmpty()) {
        suggesting_.cancel();
        origins_->say({}, {});
        return judge();
    }
    judging_.cancel();
    add_->setEnabled(true);
    showOrigins(inputs.rows.front());
    suggesting_.start(
        [standpoint = standpoint_, access = Step{method(), inputs.rows.front()}](Budget& budget) {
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
        origins << tr("%1: %2").arg(richText(inputs_.columns()[slot].name),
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
    responses_->setCurrentIndex(typed_ ? -1 : 0);
    if (!typed_)
        showResponse(suggestions_.front().rows);
    judge();
    if (std::exchange(submitting_, false))
        submit();
}

void Composer::responseEdited() {
    touched_ = typed_ = true;
    const QSignalBlocker quiet(responses_);
    responses_->setCurrentIndex(-1);
    judge();
}

void Composer::addRow() {
    const std::optional<Step> step = draft();
    FreshValues fresh(standpoint_->ground->schema(), step ? extendedBy(standpoint_->path, *step) : standpoint_->path);
    Row row;
    for (const Column& column : outputs_.columns())
        row.push_back(fresh.next(column.type));
    outputs_.append(row);
    outputTable_->setCurrentIndex(outputs_.index(outputs_.rowCount() - 1, 0));
    outputTable_->setFocus();
    responseEdited();
}

void Composer::removeRow() {
    const QModelIndex current = outputTable_->currentIndex();
    outputs_.remove(current.isValid() ? current.row() : outputs_.rowCount() - 1);
    responseEdited();
}

std::optional<Step> Composer::draft() const {
    const ValueModel::Content inputs = inputs_.content();
    const ValueModel::Content outputs = outputs_.content();
    if (inputs.rows.empty() || !outputs.error.isEmpty())
        return std::nullopt;
    const Schema& schema = standpoint_->ground->schema();
    Step step{method(), inputs.rows.front()};
    const std::vector<std::uint32_t> positions = outputsOf(schema, step.method);
    for (const Row& shown : outputs.rows) {
        Row row(step.binding.size() + shown.size());
        for (std::size_t slot = 0; slot < step.binding.size(); ++slot)
            row[schema.methods[step.method].inputs[slot]] = step.binding[slot];
        for (std::size_t i = 0; i < shown.size(); ++i)
            row[positions[i]] = shown[i];
        if (std::ranges::find(step.response, row) == step.response.end())
            step.response.push_back(std::move(row));
    }
    return step;
}

void Composer::judge() {
    const std::optional<Step> step = draft();
    add_->setEnabled(step.has_value());
    if (!step) {
        judging_.cancel();
        const QString error = inputs_.content().error;
        return judgement_->object(richText(error.isEmpty() ? outputs_.content().error : error));
    }
    judging_.start(
        [standpoint = standpoint_, step](Budget& budget) {
            const std::vector<Objection> objections =
                objectionsTo(standpoint->ground->rules, extendedBy(standpoint->path, *step), budget);
            if (!objections.empty() && objections.back().step < standpoint->path.size())
                return tr("An earlier step is forbidden, so no path goes on from here.");
            QStringList sentences;
            for (const Objection& objection : objections)
                if (objection.step == standpoint->path.size() && sentences.size() < mostObjections)
                    sentences << tr("Forbidden by <b>%1</b>. %2")
                                     .arg(SentenceLine::linkTo(objection.place, richText(objection.restriction)),
                                          richText(objection.explanation));
            return sentences.join(QStringLiteral("<br>"));
        },
        [this](const QString& objections) {
            showJudgement(objections.isEmpty() ? Verdict::yes : Verdict::no,
                          objections.isEmpty() ? tr("No restriction forbids this step.") : objections);
        });
}

void Composer::showJudgement(Verdict allowed, const QString& html) {
    if (allowed == Verdict::no)
        judgement_->object(html);
    else
        judgement_->say(allowed, html);
    const QKeySequence key = add_->shortcut();
    add_->setText(allowed == Verdict::no ? tr("Add anyway") : tr("Add step"));
    add_->setShortcut(key);
}

void Composer::submit() {
    submitting_ = suggesting_.running() && !typed_;
    if (const std::optional<Step> step = draft(); step && !submitting_)
        emit stepComposed(*step);
}

} // namespace accltl
