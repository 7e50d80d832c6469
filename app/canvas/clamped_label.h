#pragma once

#include <QLabel>

namespace accltl {

/// Rich text that wraps, but over a few lines only. If it needs more, it ends in "…" and its tooltip has it all.
class ClampedLabel : public QLabel {
    Q_OBJECT
public:
    /// It takes fewer where the window is low for its size of text.
    explicit ClampedLabel(int mostLines);

    /// Use this, and not setText.
    void setHtml(const QString& html);

    int heightForWidth(int width) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool isCut() const;
    void noteCut();

    int mostLines_;
};

} // namespace accltl
