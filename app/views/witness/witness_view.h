#pragma once

#include "session/view_tab.h"
#include "views/common/steps.h"

class QTextBrowser;
class QToolBar;

namespace accltl {

struct AutomatonOutline;
class SentenceLine;
class Stepper;
class TruthTable;
struct Walkthrough;
class WitnessCommands;

/// The witness of the selected check as in the paper's Figure 1, a step at a time.
class WitnessView : public ViewTab {
    Q_OBJECT
public:
    explicit WitnessView(Session& session, QWidget* parent = nullptr);

    QString title() const override { return tr("Witness"); }
    GraphView* graph() override { return graph_; }

protected:
    void refresh() override;
    void showStep() override;
    void changeEvent(QEvent* event) override;

private:
    QToolBar* makeToolBar();
    QWidget* makeDetails();
    void draw();
    void showNothing(const QString& why);
    void followRun();
    std::size_t step() const;
    void goTo(std::size_t step);
    void report();

    GraphView* graph_;
    Stepper* stepper_;
    QTextBrowser* report_;
    TruthTable* truths_;
    SentenceLine* notice_;
    WitnessCommands* commands_;
    QWidget* details_ = nullptr;
    QAction* onlyNewRows_ = nullptr;

    /// What is on the screen, which lags behind the session while a job runs.
    std::shared_ptr<const Subject> subject_;
    std::shared_ptr<const Walkthrough> walk_;
    std::shared_ptr<const AutomatonOutline> outline_;
    NewRowLines newRows_;
    /// The session counts only the steps of a path.
    std::size_t treeStep_ = 0;

    Job drawing_;
    Job outlining_;
};

} // namespace accltl
