#pragma once

#include <QTableView>

namespace accltl {

/// A table that sizes its sections from its font and its room. Measuring the cells would be too slow.
class FittedTable : public QTableView {
public:
    using QTableView::QTableView;

protected:
    /// Leaves the sizes to fitSections. Call it once the headers are in place.
    void prepareHeaders();
    virtual void fitSections() = 0;

    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
};

} // namespace accltl
