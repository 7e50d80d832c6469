#include "views/schema/schema_view.h"

#include "canvas/elements.h"
#include "canvas/graph_view.h"
#include "common/text.h"
#include "diagram/schema_diagram.h"
#include "language/printer.h"
#include "support/picking.h"
#include "views/common/details.h"
#include "views/schema/method_list.h"

#include <QSplitter>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace accltl {

SchemaView::SchemaView(Session& session, QWidget* parent)
    : ViewTab(session, Follows::snapshot, parent), job_(session.workers()), graph_(new GraphView),
      methods_(new MethodList), details_(new QTextBrowser) {
    graph_->setAccessibleName(tr("Schema"));
    details_->setAccessibleName(tr("Details"));
    details_->setFrameShape(QFrame::NoFrame);
    auto* side = new QSplitter(Qt::Vertical);
    side->addWidget(methods_);
    side->addWidget(details_);
    side->setSizes({6000, 4000});
    side_ = side;
    auto* splitter = new QSplitter;
    splitter->addWidget(graph_);
    splitter->addWidget(side);
    splitter->setCollapsible(0, false);
    splitter->setSizes({7400, 2600});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(splitter);

    connect(&job_, &Job::failed, this, &SchemaView::showNothing);
    connect(graph_, &GraphView::selected, this, [this](const Element& element) {
        methods_->setCurrent(methodAt(element));
        lightNeighbours();
        showDetails(methodAt(element));
    });
    connect(graph_, &GraphView::activated, this, [this](const Element& element) {
        if (const std::optional<MethodId> method = methodAt(element))
            goToSource(*method);
    });
    connect(methods_, &MethodList::chosen, this, &SchemaView::showMethod);
    connect(methods_, &MethodList::activated, this, &SchemaView::goToSource);
    showNothing({});
}

void SchemaView::refresh() {
    const std::shared_ptr<const Snapshot> snapshot = session().snapshot();
    if (snapshot->specification().schema->relations.empty()) {
        job_.cancel();
        return showNothing(session().stale() ? tr("The schema is drawn once the errors in the text are mended.")
                                             : tr("There is no schema yet. Declare a relation and a way to look into "
                                                  "it, such as:\n\nrelation Person(name, phone)\n"
                                                  "access lookup on Person(name)"));
    }
    using Drawn = std::pair<std::vector<IdleMethod>, Diagram>;
    job_.start(
        [snapshot](Budget&) {
            std::vector<IdleMethod> idle = idleMethods(snapshot->specification());
            Diagram diagram = schemaDiagram(snapshot->specification(), idle);
            return Drawn(std::move(idle), std::move(diagram));
        },
        [this, snapshot](Drawn drawn) { showSchema(snapshot, std::move(drawn.first), std::move(drawn.second)); });
}

void SchemaView::showSchema(std::shared_ptr<const Snapshot> snapshot, std::vector<IdleMethod> idle, Diagram diagram) {
    // The selected method is followed by its name, as an edit can change its id.
    const std::shared_ptr<const Schema> schema = snapshot->specification().schema;
    std::optional<MethodId> kept;
    if (const std::optional<MethodId> selected = methodAt(graph_->selection()))
        kept = idNamed(schema->methods, snapshot_->specification().schema->methods[*selected].name);
    snapshot_ = std::move(snapshot);
    idle_ = std::move(idle);
    graph_->setDiagram(std::move(diagram));
    methods_->setMethods(schema, idle_);
    methods_->setCurrent(kept);
    side_->show();
    showMethod(kept);
}

void SchemaView::showNothing(const QString& why) {
    graph_->setPlaceholder(why);
    side_->hide();
}

std::optional<MethodId> SchemaView::methodAt(const Element& element) const {
    const auto* node = std::get_if<NodeId>(&element);
    if (node == nullptr || node->index >= std::min(snapshot_->specification().schema->methods.size(), mostDrawnMethods))
        return std::nullopt;
    return MethodId(node->index);
}

void SchemaView::showMethod(std::optional<MethodId> method) {
    const Element node = method && method->index < mostDrawnMethods ? NodeId(method->index) : Element();
    graph_->setSelection(node);
    graph_->reveal(node);
    lightNeighbours();
    showDetails(method);
}

void SchemaView::showDetails(std::optional<MethodId> method) {
    Details details;
    if (method) {
        const Schema& schema = *snapshot_->specification().schema;
        if (const auto idle = std::ranges::find(idle_, *method, &IdleMethod::method); idle != idle_.end())
            details.sentence(toQString(idle->explanation));
        const Method& declared = schema.methods[*method];
        details.list({}, {declaration(schema, declared), declaration(schema, schema.relations[declared.relation])});
    } else if (graph_->selection() != Element()) {
        for (const QString& paragraph : describe(graph_->diagram(), graph_->selection()))
            details.sentence(paragraph);
    } else {
        const auto unusable = std::ranges::find(idle_, IdleMethod::Cause::unusable, &IdleMethod::cause);
        details.sentence(unusable == idle_.end()
                             ? tr("A grounded path, which never guesses an input, can use every method.")
                             : toQString(unusable->explanation));
    }
    details_->setHtml(details.html());
}

void SchemaView::lightNeighbours() {
    const Diagram& diagram = graph_->diagram();
    const Element selection = graph_->selection();
    Highlights highlights{.rest = selection == Element() ? Emphasis::normal : Emphasis::dimmed};
    for (const EdgeId id : diagram.edges.ids()) {
        const Diagram::Edge& edge = diagram.edges[id];
        if (selection == Element(id) || selection == Element(edge.source) || selection == Element(edge.target)) {
            highlights.elements[id] = Emphasis::lit;
            highlights.elements[edge.source] = highlights.elements[edge.target] = Emphasis::normal;
        }
    }
    highlights.elements.try_emplace(selection, Emphasis::normal);
    graph_->setHighlights(std::move(highlights));
}

void SchemaView::goToSource(MethodId method) {
    if (snapshot_ == session().snapshot())
        session().reveal(snapshot_->specification().schema->methods[method].place);
}

} // namespace accltl
