#pragma once

#include "ui/state/session/setup.h"

namespace dwindle {

/// As Setup::withModel(), for a problem that the user has just typed or opened. Only then may a start be
/// blank.
Setup withNewProblem(const Setup& setup, const std::shared_ptr<const Model>& model);

/// A blank start stays zeros, unless the run from there is undefined at once or finds no optimum, and another
/// start does better. Any other setup comes back as it is.
Task<Setup> settleStart(Setup setup);

}  // namespace dwindle
