#include "ui/platform/threads.h"

#include <atomic>
#include <numeric>
#include <vector>

#include <QCoreApplication>
#include <QPointer>

#if QT_CONFIG(thread)
#include <QThreadPool>
#include <QtConcurrentMap>
#endif

namespace dwindle {

#if QT_CONFIG(thread)

namespace {

// Not the global pool: Qt's painter waits on that to scale an image, so a map would freeze the window.
QThreadPool& runPool() {
    // Never destroyed, as cancelled jobs may still be leaving it while the program exits.
    static auto* const pool = new QThreadPool;
    return *pool;
}

void callOnEveryCore(int count, const std::function<void(int)>& work) {
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    QtConcurrent::blockingMap(&runPool(), indices, work);
}

}  // namespace

bool hasThreads() {
    return qEnvironmentVariableIntValue("DWINDLE_SLICES") != 1;
}

void runOnPool(std::function<void()> work) {
    // Apart from the pool that maps and studies fill, so that a slider never queues behind them.
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(16);
        // The readers recurse, and some systems give a thread too little by default.
        pool->setStackSize(8U << 20U);
    }
    pool->start(std::move(work));
}

void setThreadCount(int count) {
    runPool().setMaxThreadCount(count > 0 ? count : QThread::idealThreadCount());
}

#else

namespace {

void callOnEveryCore(int /*count*/, const std::function<void(int)>& /*work*/) {
    Q_UNREACHABLE();
}

}  // namespace

bool hasThreads() {
    return false;
}

void runOnPool(std::function<void()> /*work*/) {
    Q_UNREACHABLE();
}

void setThreadCount(int /*count*/) {}

#endif

Task<> forEachInParallel(int count, Progress progress, std::function<Task<>(int)> work) {
    std::atomic<int> done = 0;
    const auto countOne = [&] {
        // Each report repaints something, so there are few.
        constexpr int reports = 16;
        if (const int now = ++done; progress && now * reports / count != (now - 1) * reports / count) {
            progress(static_cast<double>(now) / count);
        }
    };
    const Strand* whole = co_await ownStrand();
    if (whole->isSliced || !hasThreads()) {
        for (int index = 0; index < count; ++index) {
            co_await work(index);
            countOne();
            co_await nextStep();
        }
        co_return;
    }
    callOnEveryCore(count, [&](int index) {
        if (!whole->isInterrupted() && finishUnless(whole->isInterrupted, work(index))) {
            countOne();
        }
    });
    // If it was interrupted, the result is not whole, and the task is dropped here.
    co_await nextStep();
}

}  // namespace dwindle
