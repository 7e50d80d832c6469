#pragma once

#include "automata/outline.h"
#include "views/common/outline_view.h"

namespace accltl {

/// The A-automaton of the selected check, with the run of its witness.
class AutomatonView : public OutlineView {
    Q_OBJECT
public:
    explicit AutomatonView(Session& session, QWidget* parent = nullptr);

    QString title() const override { return tr("Automaton"); }

private:
    void outline(Job& job, std::shared_ptr<const Subject> subject) override;
    Element light(std::size_t step, Highlights& highlights) const override;
    void describe(const Element& element, std::size_t step, Details& details) const override;

    void describeState(const AutomatonOutline::State& state, Details& details) const;
    void describeEdges(EdgeId drawn, Details& details) const;
    QString endsOf(const AutomatonOutline::Edge& edge) const;

    std::shared_ptr<const Schema> schema_;
    AutomatonOutline outline_;
    std::vector<EdgeId> drawnAs_;
};

} // namespace accltl
