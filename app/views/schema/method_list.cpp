#include "views/schema/method_list.h"

#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace accltl {
namespace {

MethodId methodOfItem(const QTreeWidgetItem* item) {
    return MethodId(item->data(0, Qt::UserRole).toUInt());
}

} // namespace

MethodList::MethodList(QWidget* parent) : QWidget(parent), search_(new QLineEdit), tree_(new QTreeWidget) {
    search_->setPlaceholderText(tr("Find a method"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    tree_->setAccessibleName(tr("Methods"));
    tree_->setHeaderHidden(true);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(12);
    tree_->setFrameShape(QFrame::NoFrame);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(search_);
    column->addWidget(tree_, 1);

    connect(search_, &QLineEdit::textChanged, this, &MethodList::fill);
    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->parent() != nullptr)
            emit chosen(methodOfItem(item));
    });
    connect(tree_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (item->parent() != nullptr)
            emit activated(methodOfItem(item));
    });
}

void MethodList::setMethods(std::shared_ptr<const Schema> schema, const std::vector<IdleMethod>& idle) {
    schema_ = std::move(schema);
    causes_ = decltype(causes_)(schema_->methods.size());
    for (const IdleMethod& method : idle)
        causes_[method.method] = method.cause;
    fill();
}

void MethodList::setCurrent(std::optional<MethodId> method) {
    const QSignalBlocker quiet(tree_);
    QTreeWidgetItemIterator item(tree_, QTreeWidgetItemIterator::Selectable);
    while (*item != nullptr && methodOfItem(*item) != method)
        ++item;
    tree_->setCurrentItem(*item);
}

void MethodList::fill() {
    const QSignalBlocker quiet(tree_);
    tree_->clear();
    const auto addGroup = [&](const QString& title, std::optional<IdleMethod::Cause> cause) {
        auto group = std::make_unique<QTreeWidgetItem>();
        for (const MethodId id : causes_.ids()) {
            if (causes_[id] != cause)
                continue;
            const Method& method = schema_->methods[id];
            const QString name = QString::fromStdString(method.name);
            const QString relation = QString::fromStdString(schema_->relations[method.relation].name);
            if (QString(name + ' ' + relation).contains(search_->text().trimmed(), Qt::CaseInsensitive))
                (new QTreeWidgetItem(group.get(), {name}))->setData(0, Qt::UserRole, id.index);
        }
        QFont bold;
        bold.setBold(true);
        group->setFont(0, bold);
        group->setFlags(Qt::ItemIsEnabled);
        group->setText(0, title.arg(group->childCount()));
        if (group->childCount() > 0)
            tree_->addTopLevelItem(group.release());
    };
    addGroup(tr("Out of reach (%1)"), IdleMethod::Cause::unusable);
    addGroup(tr("No query needs (%1)"), IdleMethod::Cause::unneeded);
    addGroup(tr("Usable (%1)"), std::nullopt);
    tree_->expandAll();
}

} // namespace accltl
