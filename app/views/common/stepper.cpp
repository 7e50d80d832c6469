#include "views/common/stepper.h"

#include "theme/icons.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace accltl {

Stepper::Stepper(QWidget* parent) : QWidget(parent), slider_(new QSlider(Qt::Horizontal)), position_(new QLabel) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    backward_ = {addButton("first", tr("Go to the start"), Qt::ALT | Qt::Key_Home),
                 addButton("previous", tr("Previous step"), Qt::ALT | Qt::Key_Left)};
    forward_ = {addButton("next", tr("Next step"), Qt::ALT | Qt::Key_Right),
                addButton("last", tr("Go to the end"), Qt::ALT | Qt::Key_End)};
    row->addSpacing(6);
    row->addWidget(slider_, 1);
    row->addSpacing(6);
    row->addWidget(position_);
    row->addSpacing(6);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    slider_->setAccessibleName(tr("Step"));
    position_->setObjectName("position");

    const std::array moves{QSlider::SliderToMinimum, QSlider::SliderSingleStepSub, QSlider::SliderSingleStepAdd,
                           QSlider::SliderToMaximum};
    const std::array actions{backward_[0], backward_[1], forward_[0], forward_[1]};
    for (std::size_t i = 0; i < moves.size(); ++i)
        connect(actions[i], &QAction::triggered, this, [this, move = moves[i]] { slider_->triggerAction(move); });
    connect(slider_, &QSlider::valueChanged, this, [this](int step) { emit moved(std::size_t(step)); });
    setPosition(0, 0);
}

QAction* Stepper::addButton(const QString& name, const QString& title, const QKeySequence& key) {
    auto* action = new QAction(title, this);
    action->setObjectName(name + "Step");
    action->setIcon(symbolIcon(name));
    action->setShortcut(key);
    action->setToolTip(tr("%1 (%2)").arg(title, key.toString(QKeySequence::NativeText)));
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(title);
    button->setAutoRaise(true);
    layout()->addWidget(button);
    return action;
}

void Stepper::setPosition(std::size_t step, std::size_t steps) {
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, int(steps));
    slider_->setPageStep(std::max(1, int(steps) / 10));
    slider_->setValue(int(step));
    slider_->setEnabled(steps > 0);
    for (QAction* action : backward_)
        action->setEnabled(step > 0);
    for (QAction* action : forward_)
        action->setEnabled(step < steps);
    // As wide as it will get, or the slider would change its length under the mouse.
    const QString pattern = tr("Step %1 of %2");
    position_->setMinimumWidth(fontMetrics().horizontalAdvance(pattern.arg(steps).arg(steps)));
    position_->setText(steps == 0 ? tr("No steps") : pattern.arg(step).arg(steps));
}

} // namespace accltl
