#pragma once

#include "design/idle_methods.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;

namespace accltl {

/// The methods of a schema, those that are of no use first, with a box to search them.
class MethodList : public QWidget {
    Q_OBJECT
public:
    explicit MethodList(QWidget* parent = nullptr);

    void setMethods(std::shared_ptr<const Schema> schema, const std::vector<IdleMethod>& idle);
    /// Emits no signal.
    void setCurrent(std::optional<MethodId> method);

signals:
    void chosen(accltl::MethodId method);
    void activated(accltl::MethodId method);

private:
    void fill();

    std::shared_ptr<const Schema> schema_;
    Table<MethodId, std::optional<IdleMethod::Cause>> causes_;
    QLineEdit* search_;
    QTreeWidget* tree_;
};

} // namespace accltl
