// Times the real window, offscreen. Run it through tests/bench/run.
// It fails if a target is missed. The time for which the event loop is blocked is given twice: by the clock, and as
// the processor time of the GUI thread, which other programs on a busy machine do not inflate.
#include "common/writing.h"
#include "workbench/fixture.h"

#include <QApplication>

#include <algorithm>
#include <cstdio>
#include <ctime>

namespace {

using namespace accltl;
using namespace accltl::test;

constexpr int rounds = 15;

double clockMilliseconds(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return 1e3 * static_cast<double>(now.tv_sec) + 1e-6 * static_cast<double>(now.tv_nsec);
}

/// Notes the longest that the event loop spends on one event.
class WatchedApplication : public QApplication {
public:
    using QApplication::QApplication;

    template <class Work>
    void watch(const char* what, Work work) {
        const double wall = clockMilliseconds(CLOCK_MONOTONIC);
        const double processor = clockMilliseconds(CLOCK_THREAD_CPUTIME_ID);
        work();
        longestWall = std::max(longestWall, clockMilliseconds(CLOCK_MONOTONIC) - wall);
        if (const double spent = clockMilliseconds(CLOCK_THREAD_CPUTIME_ID) - processor; spent > longestProcessor) {
            longestProcessor = spent;
            culprit = what;
        }
    }

    bool notify(QObject* receiver, QEvent* event) override {
        bool handled = false;
        if (receiver->thread() == thread())
            watch(receiver->metaObject()->className(), [&] { handled = QApplication::notify(receiver, event); });
        else
            handled = QApplication::notify(receiver, event);
        return handled;
    }

    double longestWall = 0;
    double longestProcessor = 0;
    const char* culprit = "";
};

WatchedApplication& application() {
    return static_cast<WatchedApplication&>(*QCoreApplication::instance());
}

/// Without the pauses of QTest::qWaitFor, which would be measured too.
double millisecondsUntil(const std::function<void()>& act, const std::function<bool()>& done) {
    const double start = clockMilliseconds(CLOCK_MONOTONIC);
    act();
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return clockMilliseconds(CLOCK_MONOTONIC) - start;
}

bool reportLatency(const char* what, std::vector<double> times, int target) {
    std::ranges::sort(times);
    std::printf("%-44s median %6.1f ms, worst %6.1f ms      target %d ms\n", what, times[times.size() / 2],
                times.back(), target);
    return times[times.size() / 2] <= target;
}

bool reportBlocks(const char* what, const std::function<void()>& scenario) {
    constexpr int target = 50;
    application().longestWall = application().longestProcessor = 0;
    scenario();
    std::printf("%-44s clock  %6.1f ms, processor %6.1f ms  target %d ms  (%s)\n", what, application().longestWall,
                application().longestProcessor, target, application().culprit);
    return application().longestProcessor <= target;
}

bool keystrokeToVerdicts() {
    Workbench bench;
    bench.openExample("directory.accltl");
    bench.type("relation Extra(a)"); // Each further letter changes the schema, so every check runs again.
    bench.settle();
    bench.editor().moveCursor(QTextCursor::PreviousCharacter);
    const auto fresh = [&] {
        for (const CheckId id : IdRange<CheckId>(bench.session().checks().size()))
            if (bench.session().checks().status(id).pending())
                return false;
        return bench.session().current();
    };
    std::vector<double> times;
    for (int round = 0; round < rounds; ++round) {
        times.push_back(millisecondsUntil([&] { QTest::keyClick(&bench.editor(), 'a'); }, fresh));
        QTest::qWait(200);
    }
    return reportLatency("keystroke to fresh verdicts", times, 150);
}

bool stopToRest() {
    Workbench bench;
    bench.editor().replaceText(counterText(40));
    std::vector<double> times;
    for (int round = 0; round < rounds; ++round) {
        QTest::qWait(500);
        times.push_back(
            millisecondsUntil([&] { bench.session().stop(); }, [&] { return !bench.session().workers().busy(); }));
        bench.session().checks().runAll();
    }
    return reportLatency("Stop to the end of every job", times, 100);
}

/// Opens the text, and then in each view steps through the witness and types.
bool longestBlock(const char* what, const QString& text) {
    Workbench bench;
    bench.window().setPreferences({.seconds = 20});
    writeAtomically(bench.path("bench.accltl"), text.toUtf8());
    return reportBlocks(what, [&] {
        bench.window().files().open({bench.path("bench.accltl")});
        bench.settle();
        for (const auto& view : bench.window().panes().views) {
            application().watch(view.second->metaObject()->className(), [&] { bench.session().showTab(view.first); });
            QTest::qWait(2000);
            for (std::size_t step = 0; step <= 1000; step += 200) {
                application().watch("stepping", [&] { bench.session().setStep(step); });
                QTest::qWait(20);
            }
            bench.type("// note\n");
            QTest::qWait(500);
        }
    });
}

QString longFile() {
    QString text = "known string \"start\"\n";
    for (int table = 0; table < 1000; ++table)
        text +=
            QString("// Table %1\nrelation R%1(id, next)\naccess get%1 on R%1(id)\nquery Q%1(n) = R%1(\"start\", n)\n"
                    "check c%1: answerable Q%1\n")
                .arg(table);
    return text;
}

QString largeAutomaton() {
    QString text;
    QStringList goals;
    for (int goal = 0; goal < 16; ++goal) {
        text += QString("relation R%1(a)\naccess get%1 on R%1(a)\n").arg(goal);
        goals.append(QString("F IsBind_get%1").arg(goal));
    }
    return text + "check any_order: sat " + goals.join(" & ") + '\n';
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    WatchedApplication running(argc, argv);
    const std::array met{keystrokeToVerdicts(), stopToRest(), longestBlock("longest block, 5,000 lines", longFile()),
                         longestBlock("longest block, 1,024-step witness", counterText(10)),
                         longestBlock("longest block, automaton of 65,536 states", largeAutomaton())};
    return std::ranges::count(met, false) == 0 ? 0 : 1;
}
