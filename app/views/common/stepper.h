#pragma once

#include <QWidget>

#include <array>

class QLabel;
class QSlider;

namespace accltl {

/// Buttons, keys and a slider that choose how many steps have been taken.
class Stepper : public QWidget {
    Q_OBJECT
public:
    explicit Stepper(QWidget* parent = nullptr);

    /// Emits no signal.
    void setPosition(std::size_t step, std::size_t steps);

signals:
    void moved(std::size_t step);

private:
    QAction* addButton(const QString& name, const QString& title, const QKeySequence& key);

    QSlider* slider_;
    QLabel* position_;
    std::array<QAction*, 2> backward_{};
    std::array<QAction*, 2> forward_{};
};

} // namespace accltl
