#include "workbench/fixture.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>

#include <stdexcept>

namespace accltl::test {
namespace {

void require(bool holds, const QString& failure) {
    if (!holds)
        throw std::runtime_error(failure.toStdString());
}

} // namespace

bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 120000);
}

void whenDialogShows(std::function<void(QWidget&)> act) {
    auto* poller = new QTimer(QCoreApplication::instance());
    QObject::connect(poller, &QTimer::timeout, poller, [poller, act = std::move(act)] {
        if (QWidget* dialog = QApplication::activeModalWidget();
            dialog != nullptr && !dialog->property("met").toBool()) {
            dialog->setProperty("met", true);
            poller->stop();
            act(*dialog);
            poller->deleteLater();
        }
    });
    poller->start(5);
}

void answerNextQuestion(QMessageBox::StandardButton button, QString* text) {
    whenDialogShows([button, text](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        if (text != nullptr)
            *text = box.text();
        box.button(button)->click();
    });
}

QString counterText(int bits) {
    QStringList names;
    QString rules;
    for (int place = 0; place < bits; ++place) {
        const QString carry = names.isEmpty() ? "true" : names.join(" & ");
        names.append(QString("b%1").arg(place));
        rules += QString("formula %1 = IsBind_tick(%1: true)\n"
                         "constraint count_%1: !%1 & G (X true -> ((%1 <-> X !%1) <-> (%2)))\n")
                     .arg(names.back(), carry);
    }
    return QString("relation Bits(%1: bool)\naccess tick on Bits(%2)\n%3check fills_up: sat F (%4)\n")
        .arg(names.join(": bool, "), names.join(", "), rules, names.join(" & "));
}

Workbench::Workbench(const QString& text) : storage_{path("settings.ini"), path("recovery")} {
    open();
    // A busy machine is not to turn a verdict into `unknown`.
    window_->setPreferences({.seconds = 600});
    window_->files().startNew(text);
    settle();
}

Workbench::Workbench(const Storage& shared) : storage_(shared) {
    open();
    settle();
}

void Workbench::open() {
    window_ = std::make_unique<MainWindow>(storage_);
    window_->resize(1280, 720);
    window_->show();
    window_->activateWindow();
    require(QTest::qWaitForWindowActive(window_.get()), "The window did not become active.");
}

void Workbench::settle() {
    const auto quiet = [this] {
        for (const CheckId id : IdRange<CheckId>(session().checks().size()))
            if (session().checks().status(id).pending())
                return false;
        return !session().reading() && !session().workers().busy();
    };
    require(eventually(quiet), "The window did not come to rest.");
}

void Workbench::setText(const QString& text) {
    editor().replaceText(text);
    settle();
}

void Workbench::replace(const QString& piece, const QString& replacement) {
    QTextCursor found = editor().document()->find(piece, 0, QTextDocument::FindCaseSensitively);
    require(!found.isNull(), "The text lacks: " + piece);
    found.insertText(replacement);
    settle();
}

void Workbench::openExample(const QString& name) {
    editor().document()->setModified(false);
    action(name).trigger();
    settle();
}

void Workbench::select(const QString& check) {
    session().select(idOf(check));
    settle();
}

void Workbench::type(const QString& keys) {
    editor().setFocus();
    editor().moveCursor(QTextCursor::End);
    for (const QChar key : keys)
        key == '\n' ? QTest::keyClick(&editor(), Qt::Key_Return) : QTest::keyClick(&editor(), key.toLatin1());
}

QAction& Workbench::action(const QString& name) {
    const QList<QAction*> found = window_->findChildren<QAction*>(name);
    require(!found.isEmpty(), "There is no action named " + name);
    const auto shown = std::ranges::find_if_not(found, inHiddenView);
    return shown != found.end() ? **shown : *found.front();
}

bool Workbench::inHiddenView(const QAction* action) {
    for (const QObject* owner = action; owner != nullptr; owner = owner->parent())
        if (const auto* view = qobject_cast<const ViewTab*>(owner))
            return !view->isVisible();
    return false;
}

CheckId Workbench::idOf(const QString& check) {
    const auto& checks = session().snapshot()->specification().checks;
    const auto found = std::ranges::find(checks, check.toStdString(), &Check::name);
    require(found != checks.end(), "There is no check named " + check);
    return CheckId(found - checks.begin());
}

} // namespace accltl::test
