#pragma once

#include "explore/prospect.h"
#include "views/explore/standpoint.h"

#include <QWidget>

class QPushButton;

namespace accltl {

class SentenceLine;

/// Says whether the check can still be met from a node, and offers the steps that meet it.
class Outlook : public QWidget {
    Q_OBJECT
public:
    explicit Outlook(Session& session, QWidget* parent = nullptr);

    void moveTo(std::shared_ptr<const Standpoint> standpoint);

signals:
    void completionChosen(const accltl::Path& steps);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void lookAhead();
    void showProspect(Prospect prospect);
    void showOutcome(std::optional<Verdict> verdict, const QString& html);
    QString goalText(const Prospect& prospect) const;

    std::shared_ptr<const Standpoint> standpoint_;
    Path continuation_;
    bool interrupted_ = false;
    SentenceLine* sentence_;
    QPushButton* complete_;
    Job looking_;
};

} // namespace accltl
