#include "views/common/fitted_table.h"

#include <QEvent>
#include <QHeaderView>

namespace accltl {

void FittedTable::prepareHeaders() {
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setResizeContentsPrecision(0);
        header->setHighlightSections(false);
    }
}

void FittedTable::resizeEvent(QResizeEvent* event) {
    fitSections();
    QTableView::resizeEvent(event);
}

void FittedTable::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitSections();
}

} // namespace accltl
