#pragma once

#include <functional>
#include <memory>
#include <numeric>
#include <span>

#include "ui/platform/background_worker.h"

namespace dwindle {

/// How long work reports and is stopped. Both are called from any thread.
struct Progress {
    CancelCheck cancelled = [] { return false; };
    /// With the share done, from 0 to 1.
    std::function<void(double)> report = [](double /*share*/) {};
};

/// Calls work(0) to work(count − 1) on every core. Each call must write only its own part of the result,
/// which is then the same at any thread count. Returns false if cancelled.
bool forEachInParallel(int count, const Progress& progress, const std::function<void(int)>& work);

/// How many threads forEachInParallel() uses. With 0, one for each core.
void setThreadCount(int count);

/// Makes a square map at each size in turn, and has `show` and `showProgress` called on the GUI thread.
/// `makeMap(size, progress)` returns an optional, empty if cancelled.
template <typename MakeMap, typename Show>
void refineStepwise(const Job& job, std::span<const int> sizes, MakeMap makeMap, Show show,
                    const std::function<void(double)>& showProgress) {
    const double cells = std::inner_product(sizes.begin(), sizes.end(), sizes.begin(), 0.0);
    double done = 0;
    for (const int size : sizes) {
        auto map = makeMap(size, Progress{job.cancelCheck(), [&](double share) {
                                              job.deliver([showProgress, all = (done + share * size * size) /
                                                                               cells] { showProgress(all); });
                                          }});
        if (!map) {
            return;
        }
        done += size * size;
        job.deliver([show, shared = std::make_shared<const typename decltype(map)::value_type>(
                               std::move(*map))] { show(shared); });
    }
}

}  // namespace dwindle
