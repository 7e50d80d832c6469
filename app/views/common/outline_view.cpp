#include "views/common/outline_view.h"

#include "canvas/graph_view.h"
#include "views/common/details.h"
#include "views/common/stepper.h"

#include <QSplitter>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace accltl {

OutlineView::OutlineView(Session& session, QWidget* parent)
    : ViewTab(session, Follows::subject, parent), job_(session.workers()), graph_(new GraphView), stepper_(new Stepper),
      details_(new QTextBrowser) {
    details_->setAccessibleName(tr("Details"));
    details_->setFrameShape(QFrame::NoFrame);
    auto* splitter = new QSplitter;
    splitter->addWidget(graph_);
    splitter->addWidget(details_);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({6000, 4000});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(stepper_);
    column->addWidget(splitter, 1);

    patience_.setSingleShot(true);
    patience_.setInterval(300);
    connect(&patience_, &QTimer::timeout, this, [this] { showNothing(tr("Working out the picture…")); });
    connect(&job_, &Job::failed, this,
            [this](const QString& why) { showNothing(why + "\n\n" + tr("Run the check again for another try.")); });
    connect(graph_, &GraphView::selected, this, &OutlineView::showDetails);
    connect(stepper_, &Stepper::moved, this, [this](std::size_t step) {
        graph_->setSelection({});
        this->session().setStep(step);
    });
    showNothing({});
}

void OutlineView::refresh() {
    const std::shared_ptr<const Subject>& subject = session().subject();
    if (!subject || !subject->result) {
        job_.cancel();
        return showNothing(session().whyNoResult());
    }
    patience_.start();
    outline(job_, subject);
}

void OutlineView::showDiagram(Diagram diagram, std::size_t steps) {
    patience_.stop();
    const std::uint64_t question = session().subject() ? session().subject()->question : 0;
    const bool same = std::exchange(shownQuestion_, question) == question &&
                      diagram.nodes.size() == graph_->diagram().nodes.size() &&
                      diagram.edges.size() == graph_->diagram().edges.size();
    const Element selection = same ? graph_->selection() : Element();
    steps_ = steps;
    graph_->setDiagram(std::move(diagram));
    graph_->setSelection(selection);
    details_->show();
    stepper_->setVisible(steps > 0);
    showStep();
}

void OutlineView::showNothing(const QString& why) {
    patience_.stop();
    graph_->setPlaceholder(why);
    details_->hide();
    stepper_->hide();
}

std::size_t OutlineView::step() const {
    return std::min(session().step(), steps_);
}

void OutlineView::showStep() {
    if (graph_->diagram().nodes.empty())
        return;
    stepper_->setPosition(step(), steps_);
    if (steps_ > 0) {
        Highlights highlights;
        const Element focus = light(step(), highlights);
        graph_->setHighlights(std::move(highlights));
        graph_->reveal(focus);
    }
    showDetails();
}

void OutlineView::showDetails() {
    Details details;
    describe(graph_->selection(), step(), details);
    details_->setHtml(details.html());
}

} // namespace accltl
