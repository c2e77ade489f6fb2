#pragma once

#include <memory>

#include "solver/method/ingredients.h"
#include "solver/method/stepper.h"

namespace dwindle {

/// The units that the method itself chooses at the start: Ipopt's for the barrier, and otherwise the user's.
Scales firstScales(Functions& functions, const Vector& start, const Options& options,
                   const CancelCheck* cancelled);

/// Whether a run may be tried again in other units.
bool mayRescale(const Options& options);

/// The functions and the start are already in the units of `scales`.
std::unique_ptr<Stepper> makeStepper(Functions& functions, const Vector& start, const Options& options,
                                     Ingredients ingredients, const Scales& scales, Counts& counts,
                                     const CancelCheck* cancelled);

}  // namespace dwindle
