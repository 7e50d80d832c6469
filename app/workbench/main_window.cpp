#include "workbench/main_window.h"

#include "theme/icons.h"
#include "theme/style.h"
#include "workbench/appearance.h"
#include "workbench/checks/check_details.h"
#include "workbench/files/examples.h"
#include "workbench/menus.h"
#include "workbench/problems.h"

#include <QFileInfo>
#include <QLabel>
#include <QMimeData>
#include <QScreen>
#include <QStatusBar>

namespace accltl {
namespace {

QStringList localFiles(const QMimeData& dragged) {
    QStringList paths;
    for (const QUrl& url : dragged.urls())
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    return paths;
}

/// The style has to come first, since a toolbar takes its arrow from it only once.
std::unique_ptr<Panes> styledPanes(Session& session) {
    installStyle();
    return std::make_unique<Panes>(session);
}

} // namespace

MainWindow::MainWindow(const Storage& storage)
    : settings_(storage.settingsFile), preferences_(settings_.preferences()), panes_(styledPanes(session_)),
      link_(*panes_->editor, session_, panes_->problems->model()),
      files_(*panes_->editor, *panes_->notices, session_.workers(), settings_, storage.recoveryFolder) {
    setWindowIcon(applicationIcon());
    setCentralWidget(panes_.get());
    setAcceptDrops(true);
    applyPreferences();
    session_.setLimits(preferences_.limits());
    menus_ = std::make_unique<Menus>(*this);
    fillStatusBar();

    connect(&files_, &Files::replaced, this, [this](const std::vector<ImportDiagnostic>& warnings) {
        panes_->problems->model().setImportWarnings(warnings);
        link_.startOver();
    });
    connect(&files_, &Files::documentChanged, this, &MainWindow::showTitle);
    connect(panes_->editor, &Editor::modificationChanged, this, &MainWindow::setWindowModified);
    connect(panes_->problems, &ProblemsPane::chosen, &session_, &Session::reveal);
    showTitle();

    if (!restoreGeometry(settings_.layout("window")))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
    panes_->restoreLayout(settings_);
    panes_->editor->setFocus();
    files_.offerRecovery();
}

void MainWindow::resume() {
    if (const QString last = settings_.recentFiles().value(0); QFileInfo(last).isFile())
        files_.open({last});
    else
        files_.openExample(firstExample.toString());
}

void MainWindow::say(const QString& news) {
    constexpr int milliseconds = 5000;
    statusBar()->showMessage(news, milliseconds);
}

void MainWindow::fillStatusBar() {
    statusBar()->setSizeGripEnabled(false);
    const auto addLabel = [this](const QString& name) {
        auto* label = new QLabel;
        label->setAccessibleDescription(name);
        label->setToolTip(name);
        label->setContentsMargins(6, 0, 6, 0);
        statusBar()->addPermanentWidget(label);
        return label;
    };
    const auto showPlace = [this, label = addLabel(tr("Place of the cursor"))] {
        const Position place = panes_->editor->cursorPosition();
        label->setText(tr("Line %1, column %2").arg(place.line).arg(place.column));
    };
    const auto showFormat = [this, label = addLabel(tr("Encoding and line ends"))] {
        const TextFormat& format = files_.document().format;
        label->setText(nameOf(format.encoding) + " · " + nameOf(format.lineEnd));
    };
    connect(panes_->editor, &Editor::cursorPositionChanged, this, showPlace);
    connect(&files_, &Files::documentChanged, this, showFormat);
    connect(&files_, &Files::saved, this, [this] { say(tr("Saved %1").arg(files_.document().path)); });
    connect(panes_->details, &CheckDetails::refused, this,
            [this] { say(tr("Nothing was changed: that suggestion was made for an earlier text.")); });
    connect(&link_, &EditorLink::refused, this, &MainWindow::say);
    showPlace();
    showFormat();
}

void MainWindow::showTitle() {
    setWindowFilePath(files_.document().path);
    setWindowTitle(QString(files_.document().name).replace("[*]", "[*][*]") + "[*]");
}

void MainWindow::setPreferences(const Preferences& preferences) {
    if (preferences.seconds != preferences_.seconds || preferences.megabytes != preferences_.megabytes)
        session_.setLimits(preferences.limits());
    preferences_ = preferences;
    settings_.setPreferences(preferences_);
    applyPreferences();
    emit preferencesChanged();
}

void MainWindow::applyPreferences() {
    applyLook(preferences_);
    panes_->editor->setLineWrapMode(preferences_.wrapLines ? Editor::WidgetWidth : Editor::NoWrap);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.close());
    if (!event->isAccepted())
        return;
    session_.stop();
    settings_.setLayout("window", saveGeometry());
    panes_->saveLayout(settings_);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (localFiles(*event->mimeData()).isEmpty())
        return;
    // Accepting a move would tell a file manager to delete the original.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    files_.open(localFiles(*event->mimeData()));
}

} // namespace accltl
