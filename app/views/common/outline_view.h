#pragma once

#include "canvas/highlights.h"
#include "session/view_tab.h"

class QTextBrowser;

namespace accltl {

class Details;
class Stepper;

/// What the Automaton and Stages views share: a picture of the selected check that is worked out in the background,
/// the witness's step lit in it, and beside it the details of what is selected.
class OutlineView : public ViewTab {
    Q_OBJECT
public:
    GraphView* graph() override { return graph_; }

protected:
    OutlineView(Session& session, QWidget* parent);

    /// Starts `job` on the subject. Its delivery ends in showDiagram or showNothing.
    virtual void outline(Job& job, std::shared_ptr<const Subject> subject) = 0;
    /// Lights where the witness is after so many steps, and gives the element to scroll to.
    virtual Element light(std::size_t step, Highlights& highlights) const = 0;
    /// With no element selected, it tells of the whole, or of the step.
    virtual void describe(const Element& element, std::size_t step, Details& details) const = 0;

    /// `steps` is the length of the run that can be followed in it.
    void showDiagram(Diagram diagram, std::size_t steps);
    void showNothing(const QString& why);

private:
    void refresh() override;
    void showStep() override;
    void showDetails();
    std::size_t step() const;

    Job job_;
    /// How long the picture of another check may stand in for this one's.
    QTimer patience_;
    std::size_t steps_ = 0;
    std::optional<std::uint64_t> shownQuestion_;

    GraphView* graph_;
    Stepper* stepper_;
    QTextBrowser* details_;
};

} // namespace accltl
