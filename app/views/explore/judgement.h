#pragma once

#include "views/explore/standpoint.h"

#include <QWidget>

class QPushButton;

namespace accltl {

class SentenceLine;

/// Says what forbids the next step, beside the button that adds it.
class Judgement : public QWidget {
    Q_OBJECT
public:
    explicit Judgement(Session& session, QWidget* parent = nullptr);

    void judge(std::shared_ptr<const Standpoint> standpoint, Step step);
    /// Another step to judge is on its way, and may be asked for already.
    void expectStep();
    /// For when there is no step to judge. The reason is plain text.
    void refuse(const QString& why);

signals:
    void addRequested();

private:
    void showOutcome(Verdict allowed, const QString& html);

    SentenceLine* sentence_;
    QPushButton* add_;
    Job judging_;
};

} // namespace accltl
