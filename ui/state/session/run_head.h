#pragma once

#include <chrono>

#include "ui/state/session/scene.h"

namespace dwindle {

/// Whether the scene shows nothing of a run beyond its cursor, and so can do with the head of one.
bool needsOnlyHead(const Scene& scene);

/// The whole solution if it comes quickly, and otherwise an unfinished one that has passed iteration k.
Task<std::shared_ptr<const Solution>> solveHead(
    Setup setup, int k, std::chrono::microseconds patience = std::chrono::microseconds(1000));

}  // namespace dwindle
