#pragma once

#include <chrono>
#include <functional>
#include <memory>

#include <QObject>

#include "solver/method/solver.h"

namespace dwindle {

/// What a piece of background work sees of its requester.
class Job {
public:
    bool isCancelled() const;
    CancelCheck cancelCheck() const;
    /// Runs `action` on the GUI thread, unless the job has been cancelled by then. Any thread may call this.
    void deliver(std::function<void()> action) const;
    /// What has been delivered is enough for this frame, so start() need wait no longer.
    void endWaiting() const;

private:
    friend class BackgroundWorker;
    struct Shared;
    std::shared_ptr<Shared> shared_;
};

/// Runs one job at a time off the GUI thread; a newer one cancels the older.
/// The work must own what it reads. Only what it delivers may touch the requester.
class BackgroundWorker : public QObject {
    Q_OBJECT

public:
    /// Work that ends within this is delivered before start() returns, and so shows in the same frame.
    static constexpr std::chrono::milliseconds sameFrame{6};

    explicit BackgroundWorker(QObject* parent) : QObject(parent) {}
    ~BackgroundWorker() override;

    void start(std::function<void(const Job&)> work, std::chrono::milliseconds patience = sameFrame);
    void cancel();
    bool isBusy() const { return current_ != nullptr; }

    /// For exports and tests: handles events until no worker among the owner's descendants is busy.
    static void finishAllUnder(const QObject& owner);

signals:
    /// Not emitted for work that ends within its patience.
    void busyChanged(bool busy);

private:
    void collect();
    void release();
    void announce();

    std::shared_ptr<Job::Shared> current_;
    bool announcedBusy_ = false;
};

}  // namespace dwindle
