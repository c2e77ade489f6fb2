#pragma once

#include <numeric>
#include <span>

#include "ui/platform/background_worker.h"

namespace dwindle {

/// Makes a square map at each size in turn, and has `show` and `showProgress` called on the GUI thread.
template <typename Map>
Task<> refineStepwise(Job job, std::span<const int> sizes, std::function<Task<Map>(int, Progress)> makeMap,
                      std::function<void(const std::shared_ptr<const Map>&)> show, Progress showProgress) {
    const double cells = std::inner_product(sizes.begin(), sizes.end(), sizes.begin(), 0.0);
    double done = 0;
    for (const int size : sizes) {
        const Progress progress = [&](double share) {
            job.deliver([showProgress, all = (done + share * size * size) / cells] { showProgress(all); });
        };
        Map map = co_await makeMap(size, progress);
        done += size * size;
        job.deliver([show, shared = std::make_shared<const Map>(std::move(map))] { show(shared); });
    }
}

}  // namespace dwindle
