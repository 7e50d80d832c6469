#pragma once

#include "canvas/highlights.h"
#include "design/idle_methods.h"
#include "session/view_tab.h"

class QTextBrowser;

namespace accltl {

class MethodList;

/// Which method can feed which, and those that no grounded path can use or that no query needs.
class SchemaView : public ViewTab {
    Q_OBJECT
public:
    explicit SchemaView(Session& session, QWidget* parent = nullptr);

    QString title() const override { return tr("Schema"); }
    GraphView* graph() override { return graph_; }

private:
    void refresh() override;
    void showSchema(std::shared_ptr<const Snapshot> snapshot, std::vector<IdleMethod> idle, Diagram diagram);
    void showNothing(const QString& why);

    std::optional<MethodId> methodAt(const Element& element) const;
    void showMethod(std::optional<MethodId> method);
    void showDetails(std::optional<MethodId> method);
    void lightNeighbours();
    void goToSource(MethodId method);

    Job job_;
    /// The one that is drawn.
    std::shared_ptr<const Snapshot> snapshot_;
    std::vector<IdleMethod> idle_;

    GraphView* graph_;
    MethodList* methods_;
    QTextBrowser* details_;
    QWidget* side_;
};

} // namespace accltl
