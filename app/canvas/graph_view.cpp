#include "canvas/graph_view.h"

#include "canvas/exporter.h"
#include "canvas/graph_surface.h"
#include "common/text.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QThreadPool>
#include <QTimer>
#include <QToolButton>

namespace accltl {

struct GraphView::Parts {
    /// The work of drawing the diagram, which owns all that it reads and can be called on any thread.
    std::function<Drawing()> drawing(const std::shared_ptr<std::atomic<bool>>& cancelled) const {
        return [diagram = diagram, font = surface->font(), helper = helper, cancelled, last = surface->picture()] {
            return drawPicture(diagram, font, helper, *cancelled, last.get());
        };
    }

    void abandonDrawing() {
        *superseded = true;
        superseded = std::make_shared<std::atomic<bool>>();
        patience.stop();
    }

    GraphSurface* surface = nullptr;
    QLabel* notes = nullptr;
    /// Each with the tooltip that it has while there is a picture.
    std::vector<std::pair<QAction*, QString>> actions;

    std::shared_ptr<const Diagram> diagram = std::make_shared<Diagram>();
    Highlights highlights;
    Element selection;
    std::vector<Element> toReveal;

    LayoutHelper helper;
    std::shared_ptr<std::atomic<bool>> superseded = std::make_shared<std::atomic<bool>>();
    std::shared_ptr<std::atomic<bool>> closing = std::make_shared<std::atomic<bool>>();
    /// How long an old picture may stand in for the new one.
    QTimer patience;
    QThreadPool pool;
};

GraphView::GraphView(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>()) {
    GraphSurface* surface = parts_->surface = new GraphSurface(this);
    surface->setAccessibleName(tr("Picture"));
    setFocusProxy(surface);
    parts_->notes = new QLabel;
    parts_->notes->setTextFormat(Qt::PlainText);
    parts_->notes->setWordWrap(true);
    parts_->notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(6, 1, 2, 1);
    footer->addWidget(parts_->notes, 1);
    const auto addCommand = [&](const QString& name, const QString& face, const QString& tip, auto slot) {
        auto* action = new QAction(name, this);
        action->setIconText(face);
        connect(action, &QAction::triggered, this, slot);
        surface->addAction(action);
        parts_->actions.emplace_back(action, tip);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setAccessibleName(name);
        footer->addWidget(button);
    };
    addCommand(tr("Zoom Out"), "−", tr("Zoom out (−, or Ctrl and the wheel)"), &GraphView::zoomOut);
    addCommand(tr("Zoom In"), "+", tr("Zoom in (+, or Ctrl and the wheel)"), &GraphView::zoomIn);
    addCommand(tr("Fit Picture"), tr("Fit"), tr("Show the whole picture (0)"), &GraphView::fit);
    addCommand(tr("Copy Picture"), tr("Copy"), tr("Copy the picture to the clipboard"), &GraphView::copy);
    addCommand(tr("Export Picture…"), tr("Export…"), tr("Save as SVG, PDF, PNG, DOT or TikZ"), &GraphView::exportAs);
    surface->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(surface, 1);
    column->addLayout(footer);

    // The elements of a picture that is about to be replaced mean nothing to the owner any more.
    connect(surface, &GraphSurface::selected, this, [this](const Element& element) {
        if (!isDrawn())
            return;
        setSelection(element);
        emit selected(element);
    });
    connect(surface, &GraphSurface::activated, this, [this](const Element& element) {
        if (isDrawn())
            emit activated(element);
    });
    connect(surface, &GraphSurface::copyRequested, this, &GraphView::copy);
    parts_->patience.setSingleShot(true);
    parts_->patience.setInterval(400);
    connect(&parts_->patience, &QTimer::timeout, this, [this] {
        parts_->surface->showText(tr("Laying out the picture…"));
        showFooter();
    });
    showFooter();
}

GraphView::~GraphView() {
    *parts_->superseded = *parts_->closing = true;
    parts_->pool.waitForDone();
}

void GraphView::setDiagram(Diagram diagram) {
    parts_->diagram = std::make_shared<Diagram>(std::move(diagram));
    parts_->highlights = {};
    parts_->selection = {};
    parts_->toReveal.clear();
    startDrawing();
}

void GraphView::setPlaceholder(const QString& text) {
    parts_->abandonDrawing();
    parts_->diagram = std::make_shared<Diagram>();
    parts_->highlights = {};
    parts_->selection = {};
    parts_->surface->showText(text);
    showFooter();
}

void GraphView::startDrawing() {
    parts_->abandonDrawing();
    parts_->patience.start();
    const auto show = [this](const Drawing& drawing) {
        parts_->patience.stop();
        if (drawing.picture)
            parts_->surface->showPicture(drawing.picture);
        else
            parts_->surface->showText(
                drawing.error + "\n\n" +
                tr("The verdicts do not depend on it, and the graph can still be exported as DOT."));
        showFooter();
        showMarks();
        for (const Element& element : std::exchange(parts_->toReveal, {}))
            parts_->surface->reveal(element);
        if (drawing.picture)
            emit drawn();
    };
    parts_->pool.start([this, show, superseded = parts_->superseded, draw = parts_->drawing(parts_->superseded)] {
        if (*superseded)
            return;
        QMetaObject::invokeMethod(this, [show, superseded, drawing = draw()] {
            if (!*superseded)
                show(drawing);
        });
    });
}

void GraphView::showMarks() {
    if (isDrawn())
        parts_->surface->mark(parts_->highlights, parts_->selection);
}

void GraphView::showFooter() {
    QStringList notes;
    if (isDrawn()) {
        for (const Message& note : diagram().notes)
            notes << toQString(note);
        if (parts_->surface->picture()->hurried)
            notes << tr("The full layout failed or took too long, so the arrows' labels are only in their tooltips.");
    }
    parts_->notes->setText(notes.join(' '));
    for (const auto& [action, tip] : parts_->actions) {
        const bool isExport = action == parts_->actions.back().first;
        action->setEnabled(isExport ? !diagram().nodes.empty() : isDrawn());
        action->setToolTip(action->isEnabled() ? tip : tr("There is no picture yet"));
    }
}

void GraphView::setHighlights(Highlights highlights) {
    parts_->highlights = std::move(highlights);
    showMarks();
}

void GraphView::setSelection(const Element& element) {
    parts_->selection = element;
    showMarks();
}

void GraphView::reveal(const Element& element) {
    if (isDrawn())
        parts_->surface->reveal(element);
    else
        parts_->toReveal.push_back(element);
}

const Diagram& GraphView::diagram() const {
    return *parts_->diagram;
}

const Highlights& GraphView::highlights() const {
    return parts_->highlights;
}

Element GraphView::selection() const {
    return parts_->selection;
}

bool GraphView::isDrawn() const {
    return parts_->surface->picture() && parts_->surface->picture()->diagram == parts_->diagram;
}

QString GraphView::placeholder() const {
    return parts_->surface->text();
}

QWidget* GraphView::surface() const {
    return parts_->surface->viewport();
}

QRect GraphView::placeOf(const Element& element) const {
    return parts_->surface->placeOf(element);
}

double GraphView::zoom() const {
    return parts_->surface->zoom();
}

void GraphView::setLayoutHelper(const LayoutHelper& helper) {
    parts_->helper = helper;
}

void GraphView::zoomIn() {
    parts_->surface->zoomIn();
}

void GraphView::zoomOut() {
    parts_->surface->zoomOut();
}

void GraphView::fit() {
    parts_->surface->fit();
}

void GraphView::changeEvent(QEvent* event) {
    // A new size of text is only a zoom, but another family has other widths.
    if (event->type() == QEvent::FontChange && isDrawn() &&
        parts_->surface->picture()->font.family() != font().family())
        startDrawing();
    QWidget::changeEvent(event);
}

void GraphView::exportAs() {
    auto* dialog = new QFileDialog(this, tr("Export Picture"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(Exporter::nameFilters());
    const auto useSuffixOf = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section('.', -1).chopped(1));
    };
    useSuffixOf(dialog->nameFilters().front());
    dialog->selectFile(accessibleName().toLower());
    connect(dialog, &QFileDialog::filterSelected, dialog, useSuffixOf);
    connect(dialog, &QFileDialog::fileSelected, this, &GraphView::exportTo);
    dialog->open();
}

void GraphView::exportTo(const QString& path) {
    if (diagram().nodes.empty())
        return finishExport(tr("There is no picture to export."));
    parts_->pool.start([this, path, diagram = parts_->diagram, draw = parts_->drawing(parts_->closing)] {
        QMetaObject::invokeMethod(this, [this, error = Exporter::save(path, *diagram, draw)] { finishExport(error); });
    });
}

void GraphView::copy() {
    if (!isDrawn())
        return finishExport(tr("There is no picture to copy."));
    parts_->pool.start([this, picture = parts_->surface->picture()] {
        QMetaObject::invokeMethod(this, [this, image = Exporter::image(*picture), svg = Exporter::svg(*picture)] {
            auto data = std::make_unique<QMimeData>();
            if (!image.isNull())
                data->setImageData(image);
            data->setData("image/svg+xml", svg);
            QGuiApplication::clipboard()->setMimeData(data.release());
            finishExport({});
        });
    });
}

void GraphView::finishExport(const QString& error) {
    if (!error.isEmpty()) {
        auto* box = new QMessageBox(QMessageBox::Warning, tr("Export Picture"), error, QMessageBox::Ok, this);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
    emit exported(error);
}

} // namespace accltl
