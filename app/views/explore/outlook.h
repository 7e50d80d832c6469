#pragma once

#include "explore/prospect.h"
#include "views/explore/standpoint.h"

#include <QWidget>

class QPushButton;

namespace accltl {

class SentenceLine;

/// Tells if some path through a node is a witness, and offers the rest of one.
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
