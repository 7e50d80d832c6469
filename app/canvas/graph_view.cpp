#include "canvas/graph_view.h"

#include "canvas/graph_surface.h"
#include "canvas/picture_footer.h"
#include "common/text.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>

namespace accltl {

GraphView::GraphView(QWidget* parent)
    : QWidget(parent), surface_(new GraphSurface(this)), footer_(new PictureFooter(this)) {
    surface_->setAccessibleName(tr("Picture"));
    setFocusProxy(surface_);
    addCommands();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(surface_, 1);
    column->addWidget(footer_);

    // The elements of a picture that is about to be replaced mean nothing to the owner any more.
    connect(surface_, &GraphSurface::selected, this, [this](const Element& element) {
        if (!isDrawn())
            return;
        setSelection(element);
        emit selected(element);
    });
    connect(surface_, &GraphSurface::activated, this, [this](const Element& element) {
        if (isDrawn())
            emit activated(element);
    });
    connect(surface_, &GraphSurface::copyRequested, this, &GraphView::copy);
    connect(&outlet_, &PictureOutlet::fileChosen, this, &GraphView::exportTo);
    connect(&outlet_, &PictureOutlet::finished, this, &GraphView::exported);
    patience_.setSingleShot(true);
    patience_.setInterval(400);
    connect(&patience_, &QTimer::timeout, this, [this] {
        surface_->showText(tr("Laying out the picture…"));
        showFooter();
    });
    showFooter();
}

GraphView::~GraphView() {
    *superseded_ = true;
    pool_.waitForDone();
}

void GraphView::addCommands() {
    const auto add = [&](const QString& name, const QString& face, const QString& tip, auto* receiver, auto slot) {
        auto* action = new QAction(name, this);
        action->setIconText(face);
        connect(action, &QAction::triggered, receiver, slot);
        surface_->addAction(action);
        footer_->addButton(action);
        commands_.emplace_back(action, tip);
    };
    add(tr("Zoom Out"), "−", tr("Zoom out (−, or Ctrl and the wheel)"), surface_, &GraphSurface::zoomOut);
    add(tr("Zoom In"), "+", tr("Zoom in (+, or Ctrl and the wheel)"), surface_, &GraphSurface::zoomIn);
    add(tr("Fit Picture"), tr("Fit"), tr("Show the whole picture (0)"), surface_, &GraphSurface::fit);
    add(tr("Copy Picture"), tr("Copy"), tr("Copy the picture to the clipboard"), this, &GraphView::copy);
    add(tr("Export Picture…"), tr("Export…"), tr("Save as SVG, PDF, PNG, DOT or TikZ"), this, &GraphView::exportAs);
    surface_->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void GraphView::replaceDiagram(Diagram diagram) {
    diagram_ = std::make_shared<Diagram>(std::move(diagram));
    highlights_ = {};
    selection_ = toReveal_ = {};
}

void GraphView::setDiagram(Diagram diagram) {
    replaceDiagram(std::move(diagram));
    startDrawing();
}

void GraphView::setPlaceholder(const QString& text) {
    abandonDrawing();
    replaceDiagram({});
    surface_->showText(text);
    showFooter();
}

DrawingTask GraphView::drawingTask() const {
    return [diagram = diagram_, font = font(), helper = helper_,
            last = surface_->picture()](const std::atomic<bool>& cancelled) {
        return drawPicture(diagram, font, helper, cancelled, last.get());
    };
}

void GraphView::startDrawing() {
    abandonDrawing();
    patience_.start();
    pool_.start([this, superseded = superseded_, draw = drawingTask()] {
        if (*superseded)
            return;
        QMetaObject::invokeMethod(this, [this, superseded, drawing = draw(*superseded)] {
            if (!*superseded)
                showDrawing(drawing);
        });
    });
}

void GraphView::abandonDrawing() {
    *superseded_ = true;
    superseded_ = std::make_shared<std::atomic<bool>>();
    patience_.stop();
}

void GraphView::showDrawing(const Drawing& drawing) {
    patience_.stop();
    if (drawing.picture)
        surface_->showPicture(drawing.picture);
    else
        surface_->showText(drawing.error + "\n\n" +
                           tr("The verdicts do not depend on it, and the graph can still be exported as DOT."));
    showFooter();
    showMarks();
    surface_->reveal(std::exchange(toReveal_, {}));
    if (drawing.picture)
        emit drawn();
}

void GraphView::showMarks() {
    if (isDrawn())
        surface_->mark(highlights_, selection_);
}

void GraphView::showFooter() {
    QStringList notes;
    if (const std::shared_ptr<const Picture>& shown = surface_->picture()) {
        if (shown->hurried)
            notes << tr("The full layout failed or took too long, so the arrows' labels are only in their tooltips.");
        for (const Message& note : shown->diagram->notes)
            notes << toQString(note);
    }
    footer_->showNotes(notes.join(' '));
    for (const auto& [action, tip] : commands_) {
        const bool isExport = action == commands_.back().first;
        action->setEnabled(isExport ? !diagram_->nodes.empty() : surface_->picture() != nullptr);
        action->setToolTip(action->isEnabled() ? tip : tr("There is no picture yet"));
    }
}

void GraphView::setHighlights(Highlights highlights) {
    highlights_ = std::move(highlights);
    showMarks();
}

void GraphView::setSelection(const Element& element) {
    selection_ = element;
    showMarks();
}

void GraphView::reveal(const Element& element) {
    if (isDrawn())
        surface_->reveal(element);
    else
        toReveal_ = element;
}

bool GraphView::isDrawn() const {
    return surface_->picture() && surface_->picture()->diagram == diagram_;
}

QString GraphView::placeholder() const {
    return surface_->text();
}

QWidget* GraphView::surface() const {
    return surface_->viewport();
}

QRect GraphView::placeOf(const Element& element) const {
    return surface_->placeOf(element);
}

double GraphView::zoom() const {
    return surface_->zoom();
}

void GraphView::exportAs() {
    outlet_.askForFile(accessibleName().toLower());
}

void GraphView::exportTo(const QString& path) {
    outlet_.save(path, diagram_, drawingTask());
}

void GraphView::copy() {
    outlet_.copy(surface_->picture());
}

void GraphView::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() != QEvent::FontChange)
        return;
    showFooter();
    // A new size of text is only a zoom, but another family has other widths.
    if (isDrawn() && surface_->picture()->font.family() != font().family())
        startDrawing();
}

void GraphView::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    showFooter();
}

} // namespace accltl
