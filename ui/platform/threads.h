#pragma once

#include <chrono>
#include <functional>

#include "ui/platform/task.h"

namespace dwindle {

/// How long work on the window's own thread goes on before events have their turn.
inline constexpr std::chrono::milliseconds sliceLength{8};

/// False where Qt has none, as in a browser, or where DWINDLE_SLICES is 1. All work then runs in slices.
bool hasThreads();

/// Only if there are threads.
void runOnPool(std::function<void()> work);

/// Hears the share that is done, from 0 to 1, on any thread.
using Progress = std::function<void(double)>;

/// Does work(0) to work(count − 1), on every core if it can. Each must write only its own part of the result,
/// which is then the same at any thread count.
Task<> forEachInParallel(int count, Progress progress, std::function<Task<>(int)> work);

/// How many threads forEachInParallel() uses. With 0, one for each core.
void setThreadCount(int count);

}  // namespace dwindle
