#pragma once

#include <QWidget>

namespace accltl {

class Editor;
struct VisibleLine;

/// The margin of an editor: line numbers, signs of errors, and for each check its verdict and a mark that runs it.
class Gutter : public QWidget {
    Q_OBJECT
public:
    explicit Gutter(Editor& editor);
    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void paintLine(QPainter& painter, const VisibleLine& line) const;
    VisibleLine lineAt(int y) const;
    int iconSide() const { return fontMetrics().height(); }
    bool onRunMark(const QPoint& point) const;

    Editor& editor_;
};

} // namespace accltl
