#pragma once

#include "canvas/highlights.h"
#include "canvas/picture_outlet.h"

#include <QTimer>
#include <QWidget>

#include <memory>

namespace accltl {

class GraphSurface;
class PictureFooter;

/// The one widget for every picture: it lays a Diagram out in the background, and pans, zooms, selects and exports.
/// Give it an accessible name, such as "Witness"; exported files are named after it.
class GraphView : public QWidget {
    Q_OBJECT
public:
    explicit GraphView(QWidget* parent = nullptr);
    ~GraphView() override;

    /// Returns at once; the old picture stays until the new one is ready. Clears the highlights and the selection,
    /// which may be set again straight away. A zoom that the user chose is kept.
    void setDiagram(Diagram diagram);
    /// Shows plain text in the place of a picture: why there is none, and what to do.
    void setPlaceholder(const QString& text);

    void setHighlights(Highlights highlights);
    /// Emits no signal.
    void setSelection(const Element& element);
    /// Scrolls no further than is needed to show it, now or once the picture is ready.
    void reveal(const Element& element);

    /// The last one set; empty after setPlaceholder.
    const Diagram& diagram() const { return *diagram_; }
    const Highlights& highlights() const { return highlights_; }
    Element selection() const { return selection_; }
    /// Whether diagram() is on the screen.
    bool isDrawn() const;
    /// The text that stands in for a picture, if any.
    QString placeholder() const;

    /// The widget that takes the mouse and the keys, and where in it an element is drawn.
    QWidget* surface() const;
    QRect placeOf(const Element& element) const;
    double zoom() const;

    void setLayoutHelper(const LayoutHelper& helper) { helper_ = helper; }

    /// Asks for a file, and exports to it.
    void exportAs();
    /// Writes, in the background, the format that the suffix names: svg, pdf, png, dot or tex.
    void exportTo(const QString& path);
    void copy();

signals:
    /// The user chose a node or an edge, or nothing.
    void selected(const accltl::Element& element);
    /// By a double click or the Enter key.
    void activated(const accltl::Element& element);
    void drawn();
    /// After exportTo or copy. The error is empty on success; the view has already shown it.
    void exported(const QString& error);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addCommands();
    void replaceDiagram(Diagram diagram);
    DrawingTask drawingTask() const;
    void startDrawing();
    void abandonDrawing();
    void showDrawing(const Drawing& drawing);
    void showMarks();
    void showFooter();

    GraphSurface* surface_;
    PictureFooter* footer_;
    /// Each with the tooltip that it has while there is a picture.
    std::vector<std::pair<QAction*, QString>> commands_;

    std::shared_ptr<const Diagram> diagram_ = std::make_shared<Diagram>();
    Highlights highlights_;
    Element selection_;
    Element toReveal_;

    LayoutHelper helper_;
    std::shared_ptr<std::atomic<bool>> superseded_ = std::make_shared<std::atomic<bool>>();
    /// How long an old picture may stand in for the new one.
    QTimer patience_;
    QThreadPool pool_;
    PictureOutlet outlet_{*this};
};

} // namespace accltl
