#pragma once

#include <QWidget>

namespace accltl {

/// A window of its own that shows the pages of docs/, which are among the resources.
class Manual : public QWidget {
    Q_OBJECT
public:
    explicit Manual(QWidget* parent = nullptr);
};

} // namespace accltl
