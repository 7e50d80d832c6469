#include "views/explore/explore_view.h"

#include "canvas/graph_view.h"
#include "views/explore/composer.h"
#include "views/explore/outlook.h"
#include "views/explore/probe_bar.h"

#include <QPushButton>
#include <QShortcut>
#include <QSplitter>
#include <QVBoxLayout>

namespace accltl {
namespace {

constexpr std::size_t mostUndoSteps = 50;

StepsDiagram pictureOfGrowth(const Ground& ground, const Tree& tree, std::size_t hidden, Budget& budget) {
    StepsDiagram picture = treeDiagram(ground.schema(), tree);
    const std::vector<std::vector<Objection>> objections = objectionsTo(ground.rules, tree, budget);
    for (std::size_t node = 0; node < objections.size(); ++node)
        for (const Objection& objection : objections[node]) {
            Diagram::Edge& edge = picture.diagram.edges[StepsDiagram::edgeOf(node)];
            edge.role = picture.diagram.nodes[StepsDiagram::nodeAfter(node)].role = Diagram::Role::blocked;
            edge.label.push_back({{Message::tr("forbidden by %1", objection.restriction), Diagram::Style::strong}});
            edge.tooltip.push_back(objection.explanation);
        }
    if (hidden > 0)
        picture.diagram.notes.insert(
            picture.diagram.notes.begin(),
            Message::tr("Steps that no longer fit the schema are hidden (%1 in all). Undo the edit to get them back.",
                        hidden));
    return picture;
}

} // namespace

ExploreView::ExploreView(Session& session, QWidget* parent)
    : ViewTab(session, Follows::both, parent), history_(1), graph_(new GraphView), composer_(new Composer(session)),
      outlook_(new Outlook(session)), probe_(new ProbeBar(session)), remove_(new QPushButton(tr("Remove"))),
      undo_(new QPushButton(tr("Undo"))), grounding_(session.workers()), drawing_(session.workers()) {
    graph_->setAccessibleName(title());
    remove_->setObjectName("removeStep");
    undo_->setObjectName("undoChange");
    for (QPushButton* button : {remove_, undo_})
        button->setEnabled(false);
    arrange();

    connect(graph_, &GraphView::selected, this, [this](const Element& element) {
        // While a new picture is being made, the one on the screen is of another tree.
        if (const std::optional<Spot> spot = spotOf(element); spot && !drawing_.running() && *spot != shown_.spot)
            select(*spot);
    });
    connect(composer_, &Composer::stepComposed, this, [this](const Step& step) { add({step}); });
    connect(outlook_, &Outlook::completionChosen, this, &ExploreView::add);
    connect(remove_, &QPushButton::clicked, this, &ExploreView::removeSelected);
    connect(undo_, &QPushButton::clicked, this, &ExploreView::undo);
    new QShortcut(QKeySequence::Delete, graph_, remove_, &QPushButton::click, Qt::WidgetWithChildrenShortcut);
    connect(&session, &Session::exploreRequested, this, &ExploreView::startFromWitness);
    connect(&session, &Session::cleared, this, [this] { history_.assign(1, {}); });
    for (const Job* job : {&grounding_, &drawing_})
        connect(job, &Job::failed, graph_, &GraphView::setPlaceholder);
}

void ExploreView::arrange() {
    auto* splitter = new QSplitter;
    splitter->addWidget(graph_);
    splitter->addWidget(composer_);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({5400, 4600});
    auto* here = new QHBoxLayout;
    here->addWidget(outlook_, 1);
    here->addWidget(remove_);
    here->addWidget(undo_);
    auto* below = new QVBoxLayout;
    below->setContentsMargins(4, 4, 4, 4);
    below->setSpacing(4);
    below->addLayout(here);
    below->addWidget(probe_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(splitter, 1);
    column->addLayout(below);
}

void ExploreView::refresh() {
    const std::shared_ptr<const Subject>& subject = session().subject();
    const std::shared_ptr<const Snapshot>& snapshot = subject ? subject->snapshot : session().snapshot();
    Ground ground{snapshot,
                  subject ? subject->specification
                          : std::shared_ptr<const Specification>(snapshot, &snapshot->specification()),
                  subject};
    grounding_.start(
        [ground](Budget&) mutable {
            ground.rules = rulesOf(*ground.specification, ground.subject ? &ground.subject->check : nullptr);
            return std::make_shared<const Ground>(std::move(ground));
        },
        [this](std::shared_ptr<const Ground> ready) { standOn(std::move(ready)); });
}

void ExploreView::standOn(std::shared_ptr<const Ground> ground) {
    ground_ = std::move(ground);
    replant();
    composer_->carryOverTo(announceSpot());
    if (requestedStep_)
        startFromWitness(*std::exchange(requestedStep_, {}));
}

void ExploreView::replant() {
    const Garden& latest = history_.back();
    shown_ = {ground_->specification->schema};
    if (latest.schema) {
        Transplant moved = transplant(latest.tree, *latest.schema, ground_->schema());
        shown_.tree = std::move(moved.tree);
        shown_.spot = latest.spot ? moved.spots[*latest.spot] : Spot();
        shownAt_ = std::move(moved.spots);
    }
    draw();
}

void ExploreView::startFromWitness(std::size_t step) {
    if (grounding_.running() || !ground_) {
        requestedStep_ = step;
        return;
    }
    const Tree witness = ground_->subject ? stepsOf(*ground_->subject) : Tree();
    if (step == 0 || step > witness.nodes.size())
        return select({});
    shown_.spot = graft(shown_.tree, {}, pathTo(witness, spotAfter(step)));
    keepChange();
}

void ExploreView::add(const Path& steps) {
    shown_.spot = graft(shown_.tree, shown_.spot, steps);
    keepChange();
}

void ExploreView::removeSelected() {
    if (const Spot node = shown_.spot) {
        shown_.spot = shown_.tree.nodes[*node].parent;
        prune(shown_.tree, *node);
    } else {
        shown_.tree = {};
    }
    keepChange();
}

void ExploreView::keepChange() {
    if (history_.size() > mostUndoSteps)
        history_.erase(history_.begin());
    history_.push_back(shown_);
    replant();
    composer_->moveTo(announceSpot());
}

void ExploreView::undo() {
    if (history_.size() == 1)
        return;
    history_.pop_back();
    replant();
    composer_->moveTo(announceSpot());
}

void ExploreView::select(Spot spot) {
    shown_.spot = spot;
    const auto origin = std::ranges::find(shownAt_, spot);
    if (!history_.back().tree.nodes.empty())
        history_.back().spot = spot ? Spot(std::size_t(origin - shownAt_.begin())) : spot;
    highlight();
    composer_->moveTo(announceSpot());
}

std::shared_ptr<const Standpoint> ExploreView::announceSpot() {
    auto standpoint = std::make_shared<const Standpoint>(Standpoint{ground_, pathTo(shown_.tree, shown_.spot)});
    outlook_->moveTo(standpoint);
    probe_->moveTo(standpoint);
    remove_->setEnabled(!shown_.tree.nodes.empty());
    if (shown_.tree.nodes.empty())
        remove_->setToolTip(tr("There is no step to remove"));
    else
        remove_->setToolTip(shown_.spot ? tr("Remove the selected step and all below it") : tr("Remove every step"));
    undo_->setEnabled(history_.size() > 1);
    undo_->setToolTip(history_.size() > 1 ? tr("Take back the last change to the tree")
                                          : tr("There is nothing to undo"));
    return standpoint;
}

void ExploreView::draw() {
    const std::size_t hidden = history_.back().tree.nodes.size() - shown_.tree.nodes.size();
    drawing_.start([ground = ground_, tree = shown_.tree,
                    hidden](Budget& budget) { return pictureOfGrowth(*ground, tree, hidden, budget); },
                   [this](StepsDiagram picture) {
                       newRows_ = std::move(picture.newRows);
                       graph_->setDiagram(std::move(picture.diagram));
                       highlight();
                   });
}

void ExploreView::highlight() {
    if (!drawing_.running() && !graph_->diagram().nodes.empty())
        showSpot(*graph_, shown_.tree, shown_.spot, newRows_, Emphasis::normal);
}

} // namespace accltl
