#pragma once

#include "stages/outline.h"
#include "views/common/outline_view.h"

namespace accltl {

/// The stages of the selected check's witness, or else the attempts, each with its obstacle.
class StagesView : public OutlineView {
    Q_OBJECT
public:
    explicit StagesView(Session& session, QWidget* parent = nullptr);

    QString title() const override { return tr("Stages"); }

private:
    void outline(Job& job, std::shared_ptr<const Subject> subject) override;
    Element light(std::size_t step, Highlights& highlights) const override;
    void describe(const Element& element, std::size_t step, Details& details) const override;

    /// The stage of a step; for no step, the first that is blocked, or else the first of all.
    std::size_t stageAt(std::size_t step) const;

    StagesOutline outline_;
    /// For each edge of the picture, the stage that it ends.
    Table<EdgeId, NodeId> sources_;
};

} // namespace accltl
