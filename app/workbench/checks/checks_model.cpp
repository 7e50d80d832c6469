#include "workbench/checks/checks_model.h"

#include "common/text.h"
#include "language/printer.h"
#include "theme/icons.h"
#include "workbench/checks/status_look.h"

#include <QGuiApplication>
#include <QTextDocument>

namespace accltl {

ChecksModel::ChecksModel(Session& session) : session_(session) {
    connect(&session, &Session::snapshotChanged, this, &ChecksModel::followSnapshot);
    connect(&session, &Session::textRead, this, [this] { changeColumns(name, time); });
    connect(&session.checks(), &CheckRunner::statusChanged, this, [this](CheckId id) {
        emit dataChanged(index(static_cast<int>(id.index), name), index(static_cast<int>(id.index), time));
    });
    clock_.setInterval(std::chrono::milliseconds(200));
    connect(&clock_, &QTimer::timeout, this, [this] { changeColumns(time, time); });
    connect(&session.workers(), &Workers::busyChanged, this,
            [this](bool busy) { busy ? clock_.start() : clock_.stop(); });
    followSnapshot();
}

/// Rows come and go at the end, where a reset would lose the list's scrolling at each keystroke.
void ChecksModel::followSnapshot() {
    const int rows = static_cast<int>(session_.checks().size());
    if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    } else if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
}

void ChecksModel::changeColumns(Column first, Column last) {
    if (rows_ > 0)
        emit dataChanged(index(0, first), index(rows_ - 1, last));
}

QVariant ChecksModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= static_cast<int>(session_.checks().size()))
        return {};
    const CheckId id(index.row());
    const CheckStatus& status = session_.checks().status(id);
    const auto look = [&] {
        StatusLook shown = StatusLook::of(session_.snapshot()->specification().checks[id], status);
        shown.tone = session_.stale() ? Tone::quiet : shown.tone;
        return shown;
    };
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return text(id, column, look());
    case Qt::DecorationRole:
        if (column == name)
            return look().icon();
        if (column == verdict && status.result && !status.result->warnings.empty())
            return symbolIcon("warning", Tone::caution);
        return {};
    case Qt::ForegroundRole:
        if (column == name && !session_.stale())
            return {};
        return colourOf(column == verdict ? look().tone : Tone::quiet, QGuiApplication::palette());
    case Qt::FontRole: {
        QFont font;
        font.setItalic(session_.stale());
        font.setBold(column == verdict && !status.pending());
        return font;
    }
    case Qt::TextAlignmentRole:
        return static_cast<int>((column == time ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    case Qt::ToolTipRole:
        if (column == fragment || !status.result)
            return Qt::convertFromPlainText(text(id, column, look()), Qt::WhiteSpaceNormal);
        return Qt::convertFromPlainText(toQString(status.result->reason), Qt::WhiteSpaceNormal);
    default:
        return {};
    }
}

QString ChecksModel::text(CheckId id, int column, const StatusLook& look) const {
    const Check& check = session_.snapshot()->specification().checks[id];
    const CheckStatus& status = session_.checks().status(id);
    if (column == name)
        return QString::fromStdString(check.name);
    if (column == kind)
        return QString::fromUtf8(keyword(check.kind));
    if (column == verdict)
        return look.words;
    if (status.result)
        return column == fragment ? StatusLook::fragment(*status.result) : StatusLook::duration(status.result->time);
    if (column == time && status.state == CheckStatus::State::running)
        return StatusLook::duration(session_.checks().progress(id).elapsed);
    return {};
}

QVariant ChecksModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
        return QStringList{tr("Check"), tr("Kind"), tr("Verdict"), tr("Fragment"), tr("Time")}.value(section);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((section == time ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    return {};
}

} // namespace accltl
