#include "views/witness/witness_view.h"

#include "canvas/graph_view.h"
#include "decide/decide.h"
#include "report/json_report.h"
#include "views/common/sentence_line.h"
#include "views/common/wording.h"
#include "views/witness/step_report.h"
#include "views/witness/stepper.h"
#include "views/witness/truth_table.h"

#include <QDir>
#include <QFileDialog>
#include <QSaveFile>
#include <QSplitter>
#include <QTabWidget>
#include <QTextBrowser>
#include <QToolBar>
#include <QVBoxLayout>

namespace accltl {
namespace {

struct WitnessPicture {
    std::shared_ptr<const Walkthrough> walk;
    StepsDiagram steps;
};

WitnessPicture pictureOfWitness(const Subject& subject, EarlierRows earlier, Budget& budget) {
    const Specification& specification = *subject.specification;
    const Tree steps = stepsOf(subject);
    WitnessPicture picture{std::make_shared<Walkthrough>(walkThrough(specification, subject.check, steps, budget)),
                           subject.witness ? pathDiagram(*specification.schema, *subject.witness, earlier)
                                           : treeDiagram(*specification.schema, steps, earlier)};
    const auto mark = [&](std::size_t step, Message words) {
        picture.steps.diagram.edges[StepsDiagram::edgeOf(step)].label.push_back(
            {{std::move(words), Diagram::Style::strong}});
    };
    if (const std::optional<RelevantSteps>& relevant = picture.walk->relevantSteps) {
        mark(relevant->access, Message::tr("the access in question"));
        mark(relevant->answer, Message::tr("gives a new answer"));
    }
    return picture;
}

} // namespace

WitnessView::WitnessView(Session& session, QWidget* parent)
    : ViewTab(session, Follows::subject, parent), graph_(new GraphView), stepper_(new Stepper),
      report_(new QTextBrowser), truths_(new TruthTable), notice_(new SentenceLine(session, "notice", 2)),
      drawing_(session.workers()), outlining_(session.workers()), seeking_(session.workers()),
      saving_(session.workers()) {
    graph_->setAccessibleName(title());
    auto* splitter = new QSplitter;
    splitter->addWidget(graph_);
    splitter->addWidget(makeDetails());
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({5400, 4600});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(splitter, 1);
    column->addWidget(notice_);
    column->addWidget(makeToolBar());
    notice_->setMargin(4);
    notice_->hide();

    connect(stepper_, &Stepper::moved, this, &WitnessView::goTo);
    connect(truths_, &TruthTable::stepChosen, this, &WitnessView::goTo);
    connect(graph_, &GraphView::selected, this, [this](const Element& element) {
        if (const std::optional<Spot> spot = spotOf(element))
            goTo(nodeAt(*spot).index);
    });
    connect(&drawing_, &Job::failed, this, &WitnessView::showNothing);
    for (const Job* job : {&seeking_, &saving_})
        connect(job, &Job::failed, this, &WitnessView::notify);
}

QToolBar* WitnessView::makeToolBar() {
    auto* bar = new QToolBar;
    bar->addWidget(stepper_);
    const auto add = [&](const char* name, const QString& text, auto slot) {
        QAction* action = bar->addAction(text, this, slot);
        action->setObjectName(name);
        action->setIconText(text);
        return action;
    };
    onlyNewRows_ = add("onlyNewRows", tr("Only new rows"), &WitnessView::draw);
    onlyNewRows_->setCheckable(true);
    another_ = add("anotherWitness", tr("Another"), &WitnessView::findAnother);
    add("exploreFromHere", tr("Explore from here"), [this] {
        session().exploreFrom(step());
    })->setToolTip(tr("Try other steps by hand, starting from this one"));
    save_ = add("saveWitness", tr("Save…"), &WitnessView::saveAs);
    return bar;
}

QWidget* WitnessView::makeDetails() {
    report_->setAccessibleName(tr("This step"));
    report_->setOpenLinks(false);
    connect(report_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.scheme() == u"step")
            goTo(link.path().toULongLong());
        else
            session().showTab(Tab::automaton);
    });
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->addTab(report_, tr("This step"));
    tabs->addTab(truths_, tr("What holds when"));
    details_ = tabs;
    return tabs;
}

void WitnessView::refresh() {
    const std::shared_ptr<const Subject>& subject = session().subject();
    if (!subject || !subject->witness || subject->question != question_) {
        question_ = subject ? subject->question : 0;
        seen_.clear();
        seeking_.cancel();
        notify({});
    }
    draw();
    updateActions();
}

void WitnessView::updateActions() {
    const std::shared_ptr<const Subject>& subject = session().subject();
    const bool hasPath = subject && subject->witness;
    const bool hasTree = subject && subject->result && subject->result->tree;
    const QString lack = hasTree ? tr("This needs a path, and the witness is a tree") : tr("There is no witness");
    const auto offer = [](QAction* action, bool enabled, const QString& tip) {
        action->setEnabled(enabled);
        action->setToolTip(tip);
    };
    offer(onlyNewRows_, hasPath || hasTree,
          hasPath || hasTree ? tr("Hide the rows that were known before each step") : lack);
    offer(save_, hasPath, hasPath ? tr("Save the witness as JSON") : lack);
    if (seeking_.running())
        offer(another_, false, tr("Looking for another witness…"));
    else
        offer(another_, hasPath, hasPath ? tr("Find a witness with other methods or another shape") : lack);
}

void WitnessView::draw() {
    if (const QString why = whyNoWitness(session()); !why.isEmpty() || !session().subject())
        return showNothing(why);
    const EarlierRows earlier = onlyNewRows_->isChecked() ? EarlierRows::hidden : EarlierRows::shown;
    const std::shared_ptr<const Subject> subject = session().subject();
    drawing_.start([subject, earlier](Budget& budget) { return pictureOfWitness(*subject, earlier, budget); },
                   [this, subject](WitnessPicture picture) {
                       const bool sameSteps =
                           subject_ && subject_->question == subject->question && subject_->witness == subject->witness;
                       subject_ = subject;
                       walk_ = std::move(picture.walk);
                       newRows_ = std::move(picture.steps.newRows);
                       treeStep_ = std::min(sameSteps ? treeStep_ : 1, walk_->steps.nodes.size());
                       if (!sameSteps || !outline_)
                           followRun();
                       graph_->setDiagram(std::move(picture.steps.diagram));
                       truths_->setWalkthrough(walk_);
                       details_->show();
                       showStep();
                   });
}

void WitnessView::showNothing(const QString& why) {
    drawing_.cancel();
    outlining_.cancel();
    subject_.reset();
    walk_.reset();
    graph_->setPlaceholder(why);
    truths_->setWalkthrough(nullptr);
    stepper_->setPosition(0, 0);
    details_->hide();
}

void WitnessView::followRun() {
    outline_.reset();
    outlining_.cancel();
    if (!subject_->witness)
        return;
    outlining_.start(
        [walk = walk_, witness = subject_->witness](Budget& budget) {
            return std::make_shared<const AutomatonOutline>(outlineAutomaton(walk->problem, *witness, 1, budget));
        },
        [this](std::shared_ptr<const AutomatonOutline> outline) {
            outline_ = std::move(outline);
            report();
        });
}

std::size_t WitnessView::step() const {
    return walk_ ? std::min(subject_->witness ? session().step() : treeStep_, walk_->steps.nodes.size()) : 0;
}

void WitnessView::goTo(std::size_t step) {
    if (!walk_)
        return;
    if (subject_->witness)
        return session().setStep(step);
    treeStep_ = step;
    showStep();
}

void WitnessView::showStep() {
    if (!walk_)
        return;
    stepper_->setPosition(step(), walk_->steps.nodes.size());
    truths_->setStep(step());
    showSpot(*graph_, walk_->steps, spotAfter(step()), newRows_, Emphasis::dimmed);
    report();
}

void WitnessView::report() {
    if (walk_)
        report_->setHtml(StepReport(*subject_, *walk_, outline_.get(), palette()).of(step()));
}

void WitnessView::changeEvent(QEvent* event) {
    ViewTab::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        report();
}

void WitnessView::findAnother() {
    const std::shared_ptr<const Subject> subject = session().subject();
    if (std::ranges::find(seen_, *subject->witness) == seen_.end())
        seen_.push_back(*subject->witness);
    seeking_.start(
        [subject, seen = seen_](Budget& budget) {
            return anotherWitness(*subject->specification, subject->check, seen, budget);
        },
        [this](std::optional<Path> found) {
            // While this tab was hidden, another check may have been selected.
            if (!session().subject() || session().subject()->question != question_)
                return;
            if (found) {
                notify({});
                session().showWitness(std::move(*found));
            } else if (seen_.size() == 1) {
                notify(tr("No witness with other methods or another shape was found."));
            } else {
                notify(tr("No further witness was found, so this is the first one again."));
                session().showWitness(std::exchange(seen_, {}).front());
            }
        });
    notify(tr("Looking for another witness…"));
}

void WitnessView::saveAs() {
    auto* dialog = new QFileDialog(this, tr("Save Witness"), {}, tr("JSON files (*.json)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("json");
    dialog->selectFile(QString::fromStdString(session().subject()->check.name) + ".json");
    connect(dialog, &QFileDialog::fileSelected, this, &WitnessView::saveTo);
    dialog->open();
}

void WitnessView::saveTo(const QString& path) {
    const std::shared_ptr<const Subject> subject = session().subject();
    if (!subject || !subject->witness)
        return notify(tr("There is no witness to save."));
    saving_.start(
        [subject, path](Budget&) {
            const QByteArray json =
                QByteArray::fromStdString(witnessJson(*subject->specification->schema, *subject->witness));
            const QString shown = QDir::toNativeSeparators(path);
            QSaveFile file(path);
            if (file.open(QIODevice::WriteOnly) && file.write(json) == json.size() && file.flush() && file.commit())
                return tr("Saved the witness as %1.").arg(shown);
            return tr("Could not save the witness as %1: %2").arg(shown, file.errorString());
        },
        [this](const QString& outcome) { notify(outcome); });
}

void WitnessView::notify(const QString& text) {
    notice_->say({}, richText(text));
    notice_->setVisible(!text.isEmpty());
    updateActions();
}

} // namespace accltl
