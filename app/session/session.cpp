#include "session/session.h"

#include "decide/decide.h"
#include "session/carry_over.h"
#include "support/picking.h"

#include <algorithm>
#include <utility>

namespace accltl {
namespace {

/// How long the views go on showing an old result while they wait for the new one.
constexpr std::chrono::milliseconds graceTime{200};

std::shared_ptr<const Snapshot> takeSnapshot(std::string text) {
    auto snapshot = std::make_shared<Snapshot>();
    snapshot->text = std::move(text);
    snapshot->reading = readSpecification(snapshot->text);
    if (!hasErrors(snapshot->reading.diagnostics)) {
        const Fingerprinter fingerprinter(snapshot->specification());
        for (const Check& check : snapshot->specification().checks)
            snapshot->fingerprints.add(fingerprinter.of(check));
    }
    return snapshot;
}

std::uint64_t questionOf(const Fingerprint& fingerprint) {
    return fingerprint.first(sizeof(std::uint64_t)).toHex().toULongLong(nullptr, 16);
}

/// The check of the same name, or else the one that now stands in its place.
std::optional<CheckId> successor(const Specification& before, std::optional<CheckId> old, const Specification& after) {
    if (after.checks.empty())
        return std::nullopt;
    if (!old)
        return CheckId(0);
    return idNamed(after.checks, before.checks[*old].name).value_or(std::min(*old, CheckId(after.checks.size() - 1)));
}

/// Keeps the result of the earlier subject where the edit cannot have changed it.
std::optional<Subject> adHocSubject(const std::shared_ptr<const Snapshot>& snapshot, const CheckMaker& make,
                                    const Subject* earlier) {
    auto specification = std::make_shared<Specification>(snapshot->specification());
    const std::optional<Check> check = make(*specification);
    if (!check)
        return std::nullopt;
    Subject subject{snapshot, specification, *check};
    subject.question = questionOf(Fingerprinter(*specification).of(*check));
    if (earlier != nullptr && earlier->question == subject.question && earlier->result && !earlier->result->limit)
        subject.result = CarryOver(*earlier->snapshot, *snapshot)(earlier->result, earlier->check, *check);
    return subject;
}

/// The user's choice of witness lasts for as long as the result that it replaces.
std::shared_ptr<const Path> witnessFor(const Subject& next, const Subject* earlier) {
    if (!next.result || !next.result->witness)
        return nullptr;
    if (earlier != nullptr && earlier->question == next.question && earlier->result && earlier->witness &&
        earlier->result->witness == next.result->witness &&
        !CarryOver(*earlier->snapshot, *next.snapshot).inventsNewConstant(*earlier->witness))
        return earlier->witness;
    return {next.result, &*next.result->witness};
}

} // namespace

Session::Session() {
    grace_.setSingleShot(true);
    grace_.setInterval(graceTime);
    connect(&grace_, &QTimer::timeout, this, &Session::publish);
    connect(&checks_, &CheckRunner::statusChanged, this, [this](CheckId id) {
        if (id == selected_ && checks_.status(id).state != CheckStatus::State::running)
            proposeSelected();
    });
    connect(&reader_, &Job::failed, this, [this](const QString& why) {
        auto failure = std::make_shared<Snapshot>();
        failure->reading.diagnostics.push_back({Severity::error, {}, Message::verbatim(why.toStdString())});
        accept(failure);
    });
    connect(&adHocJob_, &Job::failed, this, [this] { propose(std::nullopt); });
}

void Session::setLimits(const Limits& limits) {
    workers_.setLimits(limits);
    checks_.runOutgrown();
}

void Session::stop() {
    stoppedWhileReading_ = reading_;
    workers_.stopAll();
}

void Session::clear() {
    reader_.cancel();
    adHocJob_.cancel();
    adHoc_ = nullptr;
    unread_.reset();
    textExpected_ = false;
    emit cleared();
    accept(std::make_shared<Snapshot>());
}

void Session::expectText() {
    reading_ = true;
    textExpected_ = true;
    stoppedWhileReading_ = false;
    unread_.reset();
}

void Session::setText(const QString& text) {
    reading_ = true;
    textExpected_ = false;
    unread_ = text;
    if (!reader_.running())
        readNext();
}

void Session::readNext() {
    reader_.start([text = *std::exchange(unread_, std::nullopt)](Budget&) { return takeSnapshot(text.toStdString()); },
                  [this](const std::shared_ptr<const Snapshot>& read) { accept(read); });
}

void Session::accept(const std::shared_ptr<const Snapshot>& read) {
    if (unread_)
        return readNext();
    if (textExpected_)
        return;
    reading_ = false;
    latest_ = read;
    if (!hasErrors(read->reading.diagnostics))
        adopt(read);
    else if (!subject_)
        emit subjectChanged();
    if (std::exchange(stoppedWhileReading_, false))
        stop();
    emit textRead();
}

void Session::adopt(const std::shared_ptr<const Snapshot>& snapshot) {
    if (!adHoc_)
        selected_ = successor(snapshot_->specification(), selected_, snapshot->specification());
    snapshot_ = snapshot;
    checks_.adopt(snapshot);
    checks_.prefer(selected_);
    emit snapshotChanged();
    emit selectionChanged();
    if (adHoc_)
        decideAdHoc();
    else
        proposeSelected();
}

void Session::select(CheckId id) {
    if (id == selected_)
        return;
    adHoc_ = nullptr;
    adHocJob_.cancel();
    selected_ = id;
    checks_.prefer(id);
    emit selectionChanged();
    proposeSelected();
    if (grace_.isActive())
        publish();
}

void Session::selectAdHoc(CheckMaker make) {
    adHoc_ = std::move(make);
    selected_.reset();
    checks_.prefer(std::nullopt);
    emit selectionChanged();
    decideAdHoc();
}

void Session::decideAdHoc() {
    const std::function<void(std::optional<Subject>)> show = [this](std::optional<Subject> subject) {
        if (subject)
            propose(std::move(subject));
        else if (!snapshot_->specification().checks.empty())
            select(CheckId(0));
        else {
            adHoc_ = nullptr;
            propose(std::nullopt);
        }
    };
    const auto work = [snapshot = snapshot_, make = adHoc_, earlier = subject_, show](JobContext& context) {
        std::optional<Subject> subject = adHocSubject(snapshot, make, earlier.get());
        if (subject && !subject->result) {
            context.post([show, subject] { show(subject); });
            subject->result = std::make_shared<Result>(decide(*subject->specification, subject->check, context.budget));
        }
        return subject;
    };
    adHocJob_.start(work, show);
}

void Session::proposeSelected() {
    if (!selected_)
        return propose(std::nullopt);
    const Specification& specification = snapshot_->specification();
    propose(Subject{.snapshot = snapshot_,
                    .specification = {snapshot_, &specification},
                    .check = specification.checks[*selected_],
                    .id = selected_,
                    .result = checks_.status(*selected_).result,
                    .question = questionOf(snapshot_->fingerprints[*selected_])});
}

void Session::propose(std::optional<Subject> next) {
    proposed_ = std::move(next);
    if (!proposed_ || proposed_->result || !subject_ || !subject_->result)
        publish();
    else if (!grace_.isActive())
        grace_.start();
}

void Session::publish() {
    grace_.stop();
    std::optional<Subject> next = std::exchange(proposed_, std::nullopt);
    if (next) {
        next->witness = witnessFor(*next, subject_.get());
        if (!subject_ || next->witness != subject_->witness)
            step_ = next->witness ? next->witness->size() : 0;
    } else {
        step_ = 0;
    }
    subject_ = next ? std::make_shared<Subject>(std::move(*next)) : nullptr;
    emit subjectChanged();
}

QString Session::whyNoResult() const {
    if (!subject_ && stale())
        return tr("The text has errors. Mend those listed under Problems, and its checks will run.");
    if (!subject_)
        return tr("There is no check yet. Choose New Check from the Check menu to ask a question about the schema.");
    if (subject_->result)
        return {};
    if (selected_ && checks_.status(*selected_).state == CheckStatus::State::stopped)
        return tr("This check was stopped. Choose Run Check from the Check menu to start it again.");
    return tr("This check is being decided…");
}

void Session::showWitness(Path witness) {
    if (!subject_)
        return;
    auto next = std::make_shared<Subject>(*subject_);
    step_ = witness.size();
    next->witness = std::make_shared<Path>(std::move(witness));
    subject_ = std::move(next);
    emit subjectChanged();
}

void Session::setStep(std::size_t step) {
    step = std::min(step, subject_ && subject_->witness ? subject_->witness->size() : 0);
    if (std::exchange(step_, step) != step)
        emit stepChanged(step);
}

bool Session::applyEdits(const std::vector<TextEdit>& edits) {
    if (!current())
        return false;
    emit editsRequested(edits);
    return true;
}

void Session::exploreFrom(std::size_t step) {
    showTab(Tab::explore);
    emit exploreRequested(step);
}

} // namespace accltl
