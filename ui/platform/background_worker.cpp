#include "ui/platform/background_worker.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <utility>
#include <vector>

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

namespace dwindle {
namespace {

// Apart from the pool that maps and studies fill, so that a slider never queues behind them.
QThreadPool& jobPool() {
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(16);
        // The readers recurse, and some systems give a thread too little by default.
        pool->setStackSize(8U << 20U);
    }
    return *pool;
}

}  // namespace

struct Job::Shared {
    std::atomic<bool> cancelled = false;
    std::mutex mutex;
    std::condition_variable ended;
    bool hasEnded = false;
    bool isAwaited = true;
    std::vector<std::function<void()>> deliveries;
    /// Empty once the worker has lost interest. Called with the mutex held.
    std::function<void()> wakeWorker;
};

bool Job::isCancelled() const {
    return shared_->cancelled;
}

CancelCheck Job::cancelCheck() const {
    return [shared = shared_] { return shared->cancelled.load(); };
}

void Job::deliver(std::function<void()> action) const {
    const std::lock_guard lock(shared_->mutex);
    if (shared_->wakeWorker) {
        shared_->deliveries.push_back(std::move(action));
        shared_->wakeWorker();
    }
}

void Job::endWaiting() const {
    const std::lock_guard lock(shared_->mutex);
    shared_->isAwaited = false;
    shared_->ended.notify_all();
}

BackgroundWorker::~BackgroundWorker() {
    release();
}

void BackgroundWorker::start(std::function<void(const Job&)> work, std::chrono::milliseconds patience) {
    release();
    Job job;
    job.shared_ = current_ = std::make_shared<Job::Shared>();
    current_->wakeWorker = [this] {
        QMetaObject::invokeMethod(this, &BackgroundWorker::collect, Qt::QueuedConnection);
    };
    jobPool().start([job, work = std::move(work)] {
        if (!job.isCancelled()) {
            work(job);
        }
        const std::lock_guard lock(job.shared_->mutex);
        job.shared_->hasEnded = true;
        job.shared_->ended.notify_all();
        if (job.shared_->wakeWorker) {
            job.shared_->wakeWorker();
        }
    });
    {
        std::unique_lock lock(job.shared_->mutex);
        job.shared_->ended.wait_for(lock, patience,
                                    [&] { return job.shared_->hasEnded || !job.shared_->isAwaited; });
    }
    collect();
}

void BackgroundWorker::cancel() {
    release();
    announce();
}

void BackgroundWorker::finishAllUnder(const QObject& owner) {
    while (std::ranges::any_of(owner.findChildren<BackgroundWorker*>(), &BackgroundWorker::isBusy)) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents | QEventLoop::ExcludeUserInputEvents);
    }
}

void BackgroundWorker::collect() {
    const std::shared_ptr<Job::Shared> job = current_;
    if (!job) {
        return;
    }
    std::unique_lock lock(job->mutex);
    const std::vector<std::function<void()>> deliveries = std::exchange(job->deliveries, {});
    const bool hasEnded = job->hasEnded;
    lock.unlock();
    for (const auto& action : deliveries) {
        if (job == current_) {
            action();
        }
    }
    if (hasEnded && job == current_) {
        release();
    }
    announce();
}

void BackgroundWorker::release() {
    if (const std::shared_ptr<Job::Shared> job = std::exchange(current_, nullptr)) {
        const std::lock_guard lock(job->mutex);
        job->cancelled = true;
        job->wakeWorker = nullptr;
        job->deliveries.clear();
    }
}

void BackgroundWorker::announce() {
    if (std::exchange(announcedBusy_, isBusy()) != isBusy()) {
        emit busyChanged(isBusy());
    }
}

}  // namespace dwindle
