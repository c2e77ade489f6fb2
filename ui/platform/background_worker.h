#pragma once

#include <chrono>
#include <functional>
#include <memory>

#include <QObject>
#include <QTimer>

#include "ui/platform/threads.h"

namespace dwindle {

/// What a piece of background work sees of its requester.
class Job {
public:
    /// Runs `action` on the GUI thread, unless the job has been cancelled by then. Any thread may call this.
    void deliver(std::function<void()> action) const;
    /// What has been delivered is enough for this frame, so start() need wait no longer.
    void endWaiting() const;

private:
    friend class BackgroundWorker;
    struct Shared;
    std::shared_ptr<Shared> shared_;
};

/// Runs one job at a time, on another thread or else in slices between events. A newer one cancels the older.
/// The work must own what it reads. Only what it delivers may touch the requester.
class BackgroundWorker : public QObject {
    Q_OBJECT

public:
    explicit BackgroundWorker(QObject* parent);
    ~BackgroundWorker() override;

    /// Work that ends within 6 ms is delivered before this returns, and so shows in the same frame.
    /// `work` lives as long as its task.
    void start(std::function<Task<>(Job)> work);
    /// Delivers the task's value to `show`.
    template <typename Value, typename Show>
    void start(Task<Value> task, Show show) {
        start([held = std::make_shared<Task<Value>>(std::move(task)),
               shown = std::function<void(Value)>(std::move(show))](const Job& job) {
            return deliverValue(std::move(*held), shown, job);
        });
    }
    /// For what cannot be put aside, such as reading a text.
    void startInOneStep(std::function<void(const Job&)> work);
    void cancel();
    bool isBusy() const { return current_ != nullptr; }

    /// For the GUI thread: ends once no worker among the owner's descendants is busy. It handles no events.
    static Task<> allDoneUnder(const QObject& owner);
    /// The same at once, for commands and tests.
    static void finishAllUnder(const QObject& owner);

signals:
    /// Not emitted for work that ends within start().
    void busyChanged(bool busy);

private:
    struct Slices;

    template <typename Value>
    static Task<> deliverValue(Task<Value> task, std::function<void(Value)> show, Job job) {
        Value value = co_await task;
        job.deliver([show, kept = std::make_shared<Value>(std::move(value))] { show(std::move(*kept)); });
    }

    /// Works at the job or waits for it, for at most about this long, and hands over what it has delivered.
    void attend(std::chrono::microseconds time);
    void collect();
    void release();
    void announce();

    std::shared_ptr<Job::Shared> current_;
    /// Null unless the job runs in slices, and has not ended.
    std::unique_ptr<Slices> slices_;
    QTimer nextSlice_;
    bool announcedBusy_ = false;
};

}  // namespace dwindle
