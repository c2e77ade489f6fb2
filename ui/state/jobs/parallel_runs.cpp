#include "ui/state/jobs/parallel_runs.h"

#include <atomic>
#include <vector>

#include <QtConcurrentMap>

namespace dwindle {

namespace {

// Not the global pool: Qt's painter waits on that to scale an image, so a map would freeze the window.
QThreadPool& runPool() {
    // Never destroyed, as cancelled jobs may still be leaving it while the program exits.
    static auto* const pool = new QThreadPool;
    return *pool;
}

}  // namespace

void setThreadCount(int count) {
    runPool().setMaxThreadCount(count > 0 ? count : QThread::idealThreadCount());
}

bool forEachInParallel(int count, const Progress& progress, const std::function<void(int)>& work) {
    // Each report repaints something, so there are few.
    constexpr int reports = 16;
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    std::atomic<int> done = 0;
    QtConcurrent::blockingMap(&runPool(), indices, [&](int index) {
        if (progress.cancelled()) {
            return;
        }
        work(index);
        if (const int now = ++done; now * reports / count != (now - 1) * reports / count) {
            progress.report(static_cast<double>(now) / count);
        }
    });
    return !progress.cancelled();
}

}  // namespace dwindle
