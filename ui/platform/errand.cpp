#include "ui/platform/errand.h"

#include "ui/platform/dialogs.h"
#include "ui/platform/file_access.h"
#include "ui/platform/threads.h"

namespace dwindle {
namespace {

Task<> actIfGiven(Task<bool> consent, std::function<void()> action) {
    const bool isGiven = co_await consent;
    if (isGiven && action) {
        action();
    }
}

}  // namespace

Errand::Errand(QWidget* owner, Task<> task) : QObject(owner), owner_(owner) {
    nextSlice_.setSingleShot(true);
    connect(&nextSlice_, &QTimer::timeout, this, &Errand::advance);
    strand_.isSliced = true;
    strand_.wake = [this] { nextSlice_.start(0); };
    task_.emplace(std::move(task)).beginOn(strand_);
}

void Errand::launch(QWidget* owner, Task<> task) {
    (new Errand(owner, std::move(task)))->advance();
}

void Errand::launch(QWidget* owner, Task<bool> consent, std::function<void()> action) {
    launch(owner, actIfGiven(std::move(consent), std::move(action)));
}

void Errand::advance() {
    if (!task_) {
        return;
    }
    if (!strand_.isDropped) {
        strand_.isInterrupted = [due = std::chrono::steady_clock::now() + sliceLength] {
            return std::chrono::steady_clock::now() >= due;
        };
        if (!strand_.advance()) {
            if (!strand_.awaitsReply) {
                nextSlice_.start(0);
            }
            return;
        }
        try {
            task_->result();
        } catch (const UserError& error) {
            showError(owner_, error.message());
        }
    }
    task_.reset();
    deleteLater();
}

}  // namespace dwindle
