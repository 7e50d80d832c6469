#pragma once

#include "views/explore/standpoint.h"

#include <QWidget>

class QLineEdit;

namespace accltl {

struct Probe;
class SentenceLine;

/// Evaluates a typed sentence at the selected node.
class ProbeBar : public QWidget {
    Q_OBJECT
public:
    explicit ProbeBar(Session& session, QWidget* parent = nullptr);

    void moveTo(std::shared_ptr<const Standpoint> standpoint);

private:
    void evaluate();
    void showProbe(const Probe& result);

    std::shared_ptr<const Standpoint> standpoint_;
    QLineEdit* sentence_;
    SentenceLine* value_;
    Job evaluating_;
};

} // namespace accltl
