#pragma once

#include "session/view_tab.h"
#include "views/common/steps.h"
#include "views/explore/standpoint.h"

class QPushButton;

namespace accltl {

class Composer;
class Outlook;
class ProbeBar;

/// The tree of the paper's Figure 1, grown by hand.
class ExploreView : public ViewTab {
    Q_OBJECT
public:
    explicit ExploreView(Session& session, QWidget* parent = nullptr);

    QString title() const override { return tr("Explore"); }
    GraphView* graph() override { return graph_; }

    const Tree& tree() const { return shown_.tree; }
    Spot spot() const { return shown_.spot; }

protected:
    void refresh() override;

private:
    /// A tree, the node that is selected in it, and the schema that its ids belong to.
    struct Garden {
        std::shared_ptr<const Schema> schema;
        Tree tree;
        Spot spot;
    };

    void arrange();
    void standOn(std::shared_ptr<const Ground> ground);
    void replant();
    void startFromWitness(std::size_t step);
    void add(const Path& steps);
    void removeSelected();
    void undo();
    void keepChange();
    void select(Spot spot);
    std::shared_ptr<const Standpoint> announceSpot();
    void draw();
    void highlight();

    std::shared_ptr<const Ground> ground_;
    /// The tree as each change left it, the latest last. An edit of the text alters none of them, so that steps
    /// which no longer fit come back when it is undone.
    std::vector<Garden> history_;
    /// As much of the latest as fits the schema now.
    Garden shown_;
    /// For each node of the latest, where it is shown.
    std::vector<Spot> shownAt_;
    NewRowLines newRows_;
    /// A step of the witness to start from, once the ground is ready.
    std::optional<std::size_t> requestedStep_;

    GraphView* graph_;
    Composer* composer_;
    Outlook* outlook_;
    ProbeBar* probe_;
    QPushButton* remove_;
    QPushButton* undo_;
    Job grounding_;
    Job drawing_;
};

} // namespace accltl
