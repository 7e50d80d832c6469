#include "views/explore/value_table.h"

#include "common/text.h"
#include "explore/offers.h"
#include "language/printer.h"
#include "views/common/wording.h"

#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace accltl {
namespace {

constexpr std::size_t mostOffers = 200;
constexpr int mostOpenEditors = 8;

QString typedForm(const Value& value) {
    const std::string* text = std::get_if<std::string>(&value.literal);
    return QString::fromStdString(text != nullptr ? *text : print(value));
}

QStringList typedForms(const Row& row) {
    QStringList texts;
    for (const Value& value : row)
        texts << typedForm(value);
    return texts;
}

std::optional<Value> valueTyped(const Schema& schema, TypeId type, const QString& text) {
    Value value{type, text.toStdString()};
    if (schema.types[type].notation == Notation::string) {
        // People type a string with its quotes, as in the file, or without.
        if (text.size() > 1 && text.startsWith(u'"') && text.endsWith(u'"') && !schema.constants.find(value))
            value.literal = text.sliced(1, text.size() - 2).toStdString();
    } else if (const QString word = text.trimmed(); word == u"true" || word == u"false") {
        value.literal = word == u"true";
    } else {
        bool number = false;
        const std::int64_t parsed = word.toLongLong(&number);
        if (number)
            value.literal = parsed;
    }
    return admits(schema, type, value.literal) ? std::optional(value) : std::nullopt;
}

class OfferDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override {
        const auto& values = static_cast<const ValueModel&>(*index.model());
        const Standpoint& standpoint = values.standpoint();
        const Column& column = values.columns()[std::size_t(index.column())];
        std::vector<Offer> offers = offersFor(standpoint.ground->rules.problem, standpoint.path, column.type);
        if (offers.size() > mostOffers) // The last is the fresh guess.
            offers.erase(offers.begin() + mostOffers - 1, offers.end() - 1);

        auto* box = new QComboBox(parent);
        box->setAccessibleName(QString::fromStdString(column.name));
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        QFont slanted = parent->font();
        slanted.setItalic(true);
        for (std::size_t i = 0; i < offers.size(); ++i) {
            if (i > 0 && offers[i - 1].known && !offers[i].known)
                box->insertSeparator(box->count());
            box->addItem(typedForm(offers[i].value));
            box->setItemData(box->count() - 1, plainTip(toQString(offers[i].origin)), Qt::ToolTipRole);
            if (!offers[i].known)
                box->setItemData(box->count() - 1, slanted, Qt::FontRole);
        }
        auto* self = const_cast<OfferDelegate*>(this);
        connect(box, &QComboBox::activated, self, [self, box] { emit self->commitData(box); });
        connect(box->lineEdit(), &QLineEdit::textEdited, self, [self, box] { emit self->commitData(box); });
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto* box = static_cast<QComboBox*>(editor);
        if (const QString text = index.data().toString(); box->currentText() != text) {
            box->setCurrentIndex(box->findText(text));
            box->setEditText(text);
        }
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        model->setData(index, static_cast<QComboBox*>(editor)->currentText());
    }
};

} // namespace

void ValueModel::reset(std::shared_ptr<const Standpoint> standpoint, std::vector<Column> columns,
                       const std::vector<Row>& rows) {
    beginResetModel();
    standpoint_ = std::move(standpoint);
    columns_ = std::move(columns);
    rows_.clear();
    for (const Row& row : rows)
        rows_.push_back(typedForms(row));
    endResetModel();
}

void ValueModel::append(const Row& row) {
    beginInsertRows({}, rowCount(), rowCount());
    rows_.push_back(typedForms(row));
    endInsertRows();
}

void ValueModel::remove(int row) {
    beginRemoveRows({}, row, row);
    rows_.erase(rows_.begin() + row);
    endRemoveRows();
}

ValueModel::Content ValueModel::content() const {
    Content content;
    for (const QStringList& texts : rows_) {
        const Schema& schema = standpoint_->ground->schema();
        Row row;
        for (const Column& column : columns_) {
            const QString& text = texts[qsizetype(row.size())];
            const std::optional<Value> value = valueTyped(schema, column.type, text);
            if (!value) {
                content.error = (schema.finite(column.type) ? tr("“%1” is not one of the values that %2 can have.")
                                                            : tr("“%1” is not a whole number, which %2 has to be."))
                                    .arg(text, QString::fromStdString(column.name));
                return content;
            }
            row.push_back(*value);
        }
        content.rows.push_back(std::move(row));
    }
    return content;
}

int ValueModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(rows_.size());
}

int ValueModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(columns_.size());
}

QVariant ValueModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::EditRole))
        return {};
    return rows_[std::size_t(index.row())][index.column()];
}

QVariant ValueModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount())
        return QAbstractTableModel::headerData(section, orientation, role);
    const Column& column = columns_[std::size_t(section)];
    if (role == Qt::ToolTipRole)
        return plainTip(
            QString::fromStdString(column.name + ": " + standpoint_->ground->schema().types[column.type].name));
    return role == Qt::DisplayRole ? QString::fromStdString(column.name) : QVariant();
}

Qt::ItemFlags ValueModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid());
}

bool ValueModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    QString& text = rows_[std::size_t(index.row())][index.column()];
    if (std::exchange(text, value.toString()) != value.toString())
        emit dataChanged(index, index);
    return true;
}

ValueTable::ValueTable(ValueModel& values, const QString& objectName, const QString& accessibleName) {
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setModel(&values);
    setItemDelegate(new OfferDelegate(this));
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    verticalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setResizeContentsPrecision(0);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    fitSections();
}

void ValueTable::showAsForm() {
    setEditTriggers(AllEditTriggers);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(horizontalScrollBar(), &QScrollBar::rangeChanged, this, &QWidget::updateGeometry);
    connect(model(), &QAbstractItemModel::modelReset, this, [this] {
        for (int column = 0; column < std::min(model()->columnCount(), mostOpenEditors); ++column)
            openPersistentEditor(model()->index(0, column));
        updateGeometry();
    });
}

QSize ValueTable::sizeHint() const {
    const int bar = horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    return {horizontalHeader()->minimumSectionSize(),
            horizontalHeader()->sizeHint().height() + 2 * frameWidth() + verticalHeader()->defaultSectionSize() + bar};
}

QSize ValueTable::minimumSizeHint() const {
    return {horizontalHeader()->minimumSectionSize(), 2 * verticalHeader()->defaultSectionSize()};
}

void ValueTable::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitSections();
}

void ValueTable::fitSections() {
    const int line = fontMetrics().height();
    horizontalHeader()->setMinimumSectionSize(5 * line);
    verticalHeader()->setMinimumSectionSize(line);
    verticalHeader()->setDefaultSectionSize(line + 8);
    updateGeometry();
}

} // namespace accltl
