#include "views/witness/witness_view.h"

#include "canvas/graph_view.h"
#include "views/common/sentence_line.h"
#include "views/common/stepper.h"
#include "views/common/wording.h"
#include "views/witness/step_report.h"
#include "views/witness/truth_table.h"
#include "views/witness/witness_commands.h"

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
    if (picture.walk->relevantSteps)
        markRelevantSteps(picture.steps, *picture.walk->relevantSteps);
    return picture;
}

} // namespace

WitnessView::WitnessView(Session& session, QWidget* parent)
    : ViewTab(session, Follows::subject, parent), graph_(new GraphView), stepper_(new Stepper),
      report_(new QTextBrowser), truths_(new TruthTable), notice_(new SentenceLine(session, "notice", 2)),
      commands_(new WitnessCommands(session, *this)), drawing_(session.workers()), outlining_(session.workers()) {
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
    connect(commands_, &WitnessCommands::noticed, this, [this](const QString& text) {
        notice_->say({}, richText(text));
        notice_->setVisible(!text.isEmpty());
    });
}

QToolBar* WitnessView::makeToolBar() {
    auto* bar = new QToolBar;
    bar->addWidget(stepper_);
    const auto add = [&](const char* name, const QString& text, auto slot) {
        QAction* action = bar->addAction(text, this, slot);
        action->setObjectName(name);
        return action;
    };
    onlyNewRows_ = add("onlyNewRows", tr("Only new rows"), &WitnessView::draw);
    onlyNewRows_->setCheckable(true);
    bar->addAction(commands_->another());
    add("exploreFromHere", tr("Explore from here"), [this] {
        session().exploreFrom(step());
    })->setToolTip(tr("Try other steps by hand, starting from this one"));
    bar->addAction(commands_->save());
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
    commands_->refresh();
    draw();
}

void WitnessView::draw() {
    const QString why = whyNoWitness(session());
    onlyNewRows_->setEnabled(why.isEmpty());
    onlyNewRows_->setToolTip(why.isEmpty() ? tr("Hide the rows that were known before each step")
                                           : tr("There is no witness"));
    if (!why.isEmpty() || !session().subject())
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

} // namespace accltl
