#pragma once

#include "workbench/main_window.h"

#include <QTemporaryDir>
#include <QTest>

namespace accltl::test {

/// Waits while running the event loop, for as long as a busy machine could need. False if it never came true.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// Does something to the next modal dialog once it is showing. What it does has to close the dialog.
void whenDialogShows(std::function<void(QWidget& dialog)> act);
/// Presses a button of the next message box, and notes its text.
void answerNextQuestion(QMessageBox::StandardButton button, QString* text = nullptr);

/// A counter of so many bits. The one witness of its check `fills_up` has 2^bits steps, so 40 bits never end.
QString counterText(int bits);

/// The real window, showing at 1280 by 720, with its settings and recovery files in a temporary folder.
/// Where a function cannot do as it says, it throws, which fails the test.
class Workbench {
public:
    /// Starts with this text, and waits for its verdicts.
    explicit Workbench(const QString& text = {});
    /// Another window for the same user.
    explicit Workbench(const Storage& shared);

    MainWindow& window() { return *window_; }
    Session& session() { return window_->session(); }
    Editor& editor() { return *window_->panes().editor; }
    const Storage& storage() const { return storage_; }
    /// A path in the temporary folder.
    QString path(const QString& name) const { return folder_.filePath(name); }

    /// Waits until the text is read, no check is pending and no job runs. Layout is no job: wait for isDrawn().
    void settle();
    /// These four settle. The first two edit the same document.
    void setText(const QString& text);
    void replace(const QString& piece, const QString& replacement);
    /// Such as "directory.accltl".
    void openExample(const QString& name);
    void select(const QString& check);

    /// Types at the end of the text, key by key, and does not wait.
    void type(const QString& keys);
    /// By its object name, such as "stop".
    QAction& action(const QString& name);
    /// Its shortcuts are then out of force, and another view may have the same.
    static bool inHiddenView(const QAction* action);

    CheckId idOf(const QString& check);
    const CheckStatus& status(const QString& check) { return session().checks().status(idOf(check)); }

    /// Brings a tab to the front, and settles.
    template <class View>
    View& show(Tab tab) {
        session().showTab(tab);
        settle();
        return dynamic_cast<View&>(*window_->panes().views.at(tab));
    }

private:
    void open();

    QTemporaryDir folder_;
    Storage storage_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace accltl::test
