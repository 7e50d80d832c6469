#pragma once

#include "design/suggestions.h"
#include "session/check_runner.h"

namespace accltl {

/// The view tabs, in their order in the window.
enum class Tab : std::uint8_t { witness, explore, automaton, stages, schema, relevance, statistics };

/// The check that the views show. It never changes and holds together by itself, so a job can take it along.
struct Subject {
    /// The text, for readFormula.
    std::shared_ptr<const Snapshot> snapshot;
    /// What every id here refers to: the snapshot's own, or a copy with an ad-hoc check's formulas added.
    std::shared_ptr<const Specification> specification;
    Check check;
    /// Absent for an ad-hoc check.
    std::optional<CheckId> id;
    /// Null until the check is decided.
    std::shared_ptr<const Result> result;
    /// The result's witness, or the one shown in its place; null if there is none.
    std::shared_ptr<const Path> witness;
    /// Equal for two subjects that ask the same of the same schema, so that a view can keep what the user built.
    /// Ids of types, relations and methods are then the same too; other ids, and places, may have moved.
    std::uint64_t question = 0;
};

/// Makes a check that is not in the text, adding to a copy of the specification what it needs. It is called on a
/// worker, and again after each edit, so it should look things up by name; it gives nothing once they are gone.
using CheckMaker = std::function<std::optional<Check>(Specification&)>;

/// All that the parts of one window share: the text's meaning, the results, the selection and the current step.
class Session : public QObject {
    Q_OBJECT
public:
    Session();

    Workers& workers() { return workers_; }
    CheckRunner& checks() { return checks_; }
    void setLimits(const Limits& limits);
    /// Stops every job, and the checks that wait for their turn.
    void stop();

    /// Forgets everything, for another document.
    void clear();
    /// The text has been edited, and setText will follow.
    void expectText();
    /// Reads the text in the background, then runs the checks that the change can affect.
    void setText(const QString& text);
    /// The last text that was read, with or without errors. Never null.
    const std::shared_ptr<const Snapshot>& latest() const { return latest_; }
    /// The latest text that had no error; an empty one at first. Never null.
    const std::shared_ptr<const Snapshot>& snapshot() const { return snapshot_; }
    /// The text has errors, so the snapshot and the results are those of an earlier version.
    bool stale() const { return latest_ != snapshot_; }
    /// The text has changed since latest() was read.
    bool reading() const { return reading_; }
    /// The snapshot is of the text as it stands, so its places are right.
    bool current() const { return !stale() && !reading(); }

    /// Null while no check is selected. After an edit, the old subject stays for a moment if the new result is
    /// not there yet, so that the views do not flicker: its snapshot can be older than the session's.
    const std::shared_ptr<const Subject>& subject() const { return subject_; }
    /// Why there is no subject or no result, and what to do next; empty if there is a result.
    QString whyNoResult() const;
    /// The subject may lag behind this. Absent for an ad-hoc check.
    std::optional<CheckId> selected() const { return selected_; }
    void select(CheckId id);
    void selectAdHoc(CheckMaker make);

    /// Puts another witness of the same check in the subject.
    void showWitness(Path witness);
    /// How many steps of the witness have been taken: from 0, the initial instance, to its length.
    /// A new witness starts at its end.
    std::size_t step() const { return step_; }
    void setStep(std::size_t step);

    /// Selects a span of the current snapshot in the editor.
    void reveal(Span span) { emit revealRequested(span); }
    /// Makes edits to the current snapshot's text, the last in the file first, as one undo step.
    /// False, and nothing happens, if the text has changed since.
    bool applyEdits(const std::vector<TextEdit>& edits);
    void showTab(Tab tab) { emit tabRequested(tab); }
    /// Shows the Explore tab, starting from the witness after so many of its steps.
    void exploreFrom(std::size_t step);

signals:
    /// There is a new latest(); if it has no errors, snapshotChanged came first.
    void textRead();
    void selectionChanged();
    /// Another document follows, so a view forgets what the user built in it.
    void cleared();
    /// There is a new snapshot, and the checks are now its own.
    void snapshotChanged();
    /// Another check, or a new snapshot, result or witness for it; also when whyNoResult() changes.
    void subjectChanged();
    /// Not emitted for the step that comes with a new subject.
    void stepChanged(std::size_t step);

    void revealRequested(accltl::Span span);
    void editsRequested(const std::vector<accltl::TextEdit>& edits);
    void tabRequested(accltl::Tab tab);
    /// For the Explore view, which has been shown and refreshed by then.
    void exploreRequested(std::size_t step);

private:
    void readNext();
    void accept(const std::shared_ptr<const Snapshot>& read);
    void adopt(const std::shared_ptr<const Snapshot>& snapshot);
    void decideAdHoc();
    void propose(std::optional<Subject> next);
    void proposeSelected();
    void publish();

    Workers workers_;
    CheckRunner checks_{workers_};
    Job reader_{workers_};
    Job adHocJob_{workers_};

    std::shared_ptr<const Snapshot> snapshot_ = std::make_shared<Snapshot>();
    std::shared_ptr<const Snapshot> latest_ = snapshot_;
    /// Reading cannot be stopped, so the newest text waits here while an older one is read.
    std::optional<QString> unread_;
    bool reading_ = false;
    bool textExpected_ = false;
    bool stoppedWhileReading_ = false;

    std::optional<CheckId> selected_;
    CheckMaker adHoc_;
    std::shared_ptr<const Subject> subject_;
    /// What the subject becomes when `grace_` runs out.
    std::optional<Subject> proposed_;
    QTimer grace_;
    std::size_t step_ = 0;
};

} // namespace accltl
