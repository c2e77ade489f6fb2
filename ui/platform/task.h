#pragma once

#include <coroutine>
#include <exception>
#include <functional>
#include <optional>
#include <utility>

// Long work is written once, as a coroutine that returns a Task and says `co_await nextStep()` wherever it
// can be put aside. Whoever runs it chooses the thread and the pace, and cancels it by destroying it.
//
// A task takes its arguments by value, unless it is awaited at once by their owner. Two rules come from
// compilers:
// - A co_await is a whole statement or initialiser, with no lambda or braces in it. GCC 12 miscompiles it in
// a condition, and destroys such temporaries twice.
// - No try block holds a co_await. Clang 19 makes WebAssembly of that which crashes.

namespace dwindle {

/// What a task and those that it awaits share with whoever runs them.
struct Strand {
    /// Whether to stop at the next step, because the time is up or nobody wants the result.
    std::function<bool()> isInterrupted = [] { return false; };
    /// It runs on the GUI thread, and so must neither block nor take long over a step.
    bool isSliced = false;
    /// Where it goes on. Null once it has ended.
    std::coroutine_handle<> next{};
    bool isPaused = false;
    /// The user has cancelled it.
    bool isDropped = false;
    /// It is not to go on until `wake` has been called.
    bool awaitsReply = false;
    std::function<void()> wake{};

    /// Until it ends or pauses. Returns whether it has ended.
    bool advance() {
        // A loop, and no chain of tail calls, which WebAssembly lacks.
        for (isPaused = false; next && !isPaused;) {
            next.resume();
        }
        return !next;
    }
};

struct TaskPromiseBase {
    Strand* strand = nullptr;
    std::coroutine_handle<> caller{};
    std::exception_ptr error{};

    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept {
        strand->next = caller;
        return {};
    }
    void unhandled_exception() { error = std::current_exception(); }
};

template <typename Value>
struct TaskOutcome : TaskPromiseBase {
    std::optional<Value> value{};

    void return_value(Value given) { value.emplace(std::move(given)); }
    Value take() { return std::move(value).value(); }  // NOLINT(bugprone-unchecked-optional-access)
};

template <>
struct TaskOutcome<void> : TaskPromiseBase {
    void return_void() {}
    void take() {}
};

/// Work that has not begun. Another task may co_await it, and gets its value or its exception.
template <typename Value = void>
class [[nodiscard]] Task {
public:
    struct promise_type : TaskOutcome<Value> {
        Task get_return_object() { return Task(std::coroutine_handle<promise_type>::from_promise(*this)); }
    };

    Task(Task&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
    Task& operator=(Task&&) = delete;
    ~Task() {
        if (handle_) {
            handle_.destroy();
        }
    }

    /// Makes it what the strand does next.
    void beginOn(Strand& strand) {
        handle_.promise().strand = &strand;
        strand.next = handle_;
    }
    /// Once it has ended.
    Value result() {
        if (handle_.promise().error) {
            std::rethrow_exception(handle_.promise().error);
        }
        return handle_.promise().take();
    }

    bool await_ready() const noexcept { return false; }
    template <typename Promise>
    void await_suspend(std::coroutine_handle<Promise> caller) noexcept {
        handle_.promise().caller = caller;
        beginOn(*caller.promise().strand);
    }
    Value await_resume() { return result(); }

private:
    explicit Task(std::coroutine_handle<promise_type> handle) : handle_(handle) {}

    std::coroutine_handle<promise_type> handle_;
};

/// Awaited, it gives the task's own strand.
class StrandAwaiter {
public:
    explicit StrandAwaiter(bool mayPause) : mayPause_(mayPause) {}

    bool await_ready() const noexcept { return false; }
    template <typename Promise>
    void await_suspend(std::coroutine_handle<Promise> task) noexcept {
        strand_ = task.promise().strand;
        strand_->isPaused = mayPause_ && (strand_->awaitsReply || strand_->isInterrupted());
    }
    Strand* await_resume() const noexcept { return strand_; }

private:
    bool mayPause_;
    Strand* strand_ = nullptr;
};

/// Here the task may be put aside, or dropped.
inline StrandAwaiter nextStep() {
    return StrandAwaiter(true);
}

inline StrandAwaiter ownStrand() {
    return StrandAwaiter(false);
}

/// For commands and tests: does all of it now, on this thread. It must not ask the user anything.
template <typename Value>
Value finish(Task<Value> task) {
    Strand strand;
    task.beginOn(strand);
    strand.advance();
    return task.result();
}

/// The same, but drops the task at the first step at which it is cancelled. Returns whether it has ended.
inline bool finishUnless(std::function<bool()> isCancelled, Task<> task) {
    Strand strand{std::move(isCancelled)};
    task.beginOn(strand);
    if (!strand.advance()) {
        return false;
    }
    task.result();
    return true;
}

}  // namespace dwindle
