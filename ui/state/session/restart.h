#pragma once

#include <optional>

#include "ui/state/session/setup.h"

namespace dwindle {

/// For a run that ended at the wrong kind of point, a start a little way down its negative curvature, from
/// which the run ends lower. It solves the problem, perhaps several times.
std::optional<Vector> startBelow(const Solution& solution);
/// The same as a task, which in slices may give up: see patienceOf().
Task<std::optional<Vector>> searchStartBelow(std::shared_ptr<const Solution> solution);

}  // namespace dwindle
