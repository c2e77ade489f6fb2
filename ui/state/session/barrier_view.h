#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

// What views can draw of a barrier. Each is empty for a run that has none.

/// Iterate k with its slacks, gaps and multipliers. The result counts as an iterate.
const BarrierPoint* barrierPointAt(const Run& run, int k);

/// Whether θ measures inequalities against their slacks.
bool hasSlacks(const Run& run);
/// Whether the second measure of these two iterates is one function, as it is not under two weights.
bool shareWeight(const Run& run, int k, int other);

/// The weight μ_B of the iteration's step, where it acts on some gap.
std::optional<double> weightOf(const Iteration& iteration);

/// The same at the cursor, which may be at the end.
std::optional<double> ownWeight(const Moment& moment);
/// The same, or the one that has been chosen on its slider.
std::optional<double> shownWeight(const Moment& moment);
/// Whether the cursor's iteration began by lowering it.
bool weightHasFallen(const Moment& moment);
/// Those that the run has had so far, falling.
std::vector<double> weightsSoFar(const Moment& moment);

struct TriedShift {
    double size = 0;
    bool gaveStep = false;
};

/// Each δ_w that the iteration tried, in order. Only the last can have given a step.
std::vector<TriedShift> shiftsTriedIn(const Iteration& iteration);

}  // namespace dwindle
