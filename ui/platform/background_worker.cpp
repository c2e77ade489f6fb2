#include "ui/platform/background_worker.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <utility>
#include <vector>

namespace dwindle {
namespace {

constexpr std::chrono::milliseconds sameFrame{6};

/// They share one slice, so that the window waits no longer for many than for one.
int slicedJobCount = 0;

Task<> inOneStep(std::function<void(const Job&)> work, Job job) {
    work(job);
    co_return;
}

BackgroundWorker* busyWorkerUnder(const QObject& owner) {
    const QList<BackgroundWorker*> workers = owner.findChildren<BackgroundWorker*>();
    const auto busy = std::ranges::find_if(workers, &BackgroundWorker::isBusy);
    return busy == workers.end() ? nullptr : *busy;
}

}  // namespace

struct Job::Shared {
    std::atomic<bool> cancelled = false;
    std::mutex mutex;
    std::condition_variable ended;
    bool hasEnded = false;
    std::atomic<bool> hasEnoughForNow = false;
    std::vector<std::function<void()>> deliveries;
    /// Empty once the worker has lost interest. Called with the mutex held.
    std::function<void()> wakeWorker;
};

struct BackgroundWorker::Slices {
    Slices(std::function<Task<>(Job)> given, const Job& job) : work(std::move(given)), task(work(job)) {
        strand.isSliced = true;
        task.beginOn(strand);
        ++slicedJobCount;
    }
    ~Slices() { --slicedJobCount; }

    std::function<Task<>(Job)> work;
    Strand strand;
    Task<> task;
};

void Job::deliver(std::function<void()> action) const {
    const std::lock_guard lock(shared_->mutex);
    if (shared_->wakeWorker) {
        shared_->deliveries.push_back(std::move(action));
        shared_->wakeWorker();
    }
}

void Job::endWaiting() const {
    const std::lock_guard lock(shared_->mutex);
    shared_->hasEnoughForNow = true;
    shared_->ended.notify_all();
}

BackgroundWorker::BackgroundWorker(QObject* parent) : QObject(parent) {
    connect(&nextSlice_, &QTimer::timeout, this,
            [this] { attend(std::chrono::microseconds(sliceLength) / std::max(1, slicedJobCount)); });
}

BackgroundWorker::~BackgroundWorker() {
    release();
}

void BackgroundWorker::start(std::function<Task<>(Job)> work) {
    release();
    Job job;
    job.shared_ = current_ = std::make_shared<Job::Shared>();
    if (hasThreads()) {
        current_->wakeWorker = [this] {
            QMetaObject::invokeMethod(this, &BackgroundWorker::collect, Qt::QueuedConnection);
        };
        runOnPool([job, work = std::move(work)] {
            if (!job.shared_->cancelled) {
                finishUnless([shared = job.shared_.get()] { return shared->cancelled.load(); }, work(job));
            }
            const std::lock_guard lock(job.shared_->mutex);
            job.shared_->hasEnded = true;
            job.shared_->ended.notify_all();
            if (job.shared_->wakeWorker) {
                job.shared_->wakeWorker();
            }
        });
    } else {
        // Each slice ends by collecting.
        current_->wakeWorker = [] {};
        slices_ = std::make_unique<Slices>(std::move(work), job);
        nextSlice_.start(0);
    }
    attend(sameFrame);
}

void BackgroundWorker::startInOneStep(std::function<void(const Job&)> work) {
    start([work = std::move(work)](const Job& job) { return inOneStep(work, job); });
}

void BackgroundWorker::attend(std::chrono::microseconds time) {
    Job::Shared& job = *current_;
    if (slices_) {
        slices_->strand.isInterrupted = [&job, due = std::chrono::steady_clock::now() + time] {
            return job.hasEnoughForNow || std::chrono::steady_clock::now() >= due;
        };
        if (slices_->strand.advance()) {
            job.hasEnded = true;
            nextSlice_.stop();
            std::exchange(slices_, nullptr)->task.result();
        }
    } else {
        std::unique_lock lock(job.mutex);
        job.ended.wait_for(lock, time, [&job] { return job.hasEnded || job.hasEnoughForNow; });
    }
    job.hasEnoughForNow = false;
    collect();
}

void BackgroundWorker::cancel() {
    release();
    announce();
}

Task<> BackgroundWorker::allDoneUnder(const QObject& owner) {
    for (BackgroundWorker* worker = busyWorkerUnder(owner); worker != nullptr;
         worker = busyWorkerUnder(owner)) {
        worker->attend(sliceLength);
        if (busyWorkerUnder(owner) != nullptr) {
            co_await nextStep();
        }
    }
}

void BackgroundWorker::finishAllUnder(const QObject& owner) {
    finish(allDoneUnder(owner));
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
    nextSlice_.stop();
    slices_.reset();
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
