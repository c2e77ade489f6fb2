#pragma once

#include <optional>

#include <QString>

#include "ui/state/session/setup.h"

namespace dwindle {

/// The m that an author would give: a two-sided constraint counts once, and a bound not at all.
int writtenConstraintCount(const Problem& problem);
int boundedVariableCount(const Problem& problem);

/// The index of the stated constraint that this one of the method's c comes from, if any.
std::optional<int> statedIndexOfRow(const Problem& problem, int row);

/// "x₁² + x₂² ≤ 1", as plain text.
QString constraintText(const StatedConstraint& constraint);
/// The same in at most `room` characters. What is cut leaves the limit in sight.
QString shortConstraintText(const StatedConstraint& constraint, int room);

/// Whether the step's subproblem had no solution. The iteration then has no active set.
bool lacksStep(const Iteration& iteration);

/// A sentence on what joins and leaves the active set in iteration k, or nothing. It names as many
/// constraints as fit into `room` characters, and counts the others.
QString describeActiveChange(const Solution& solution, int k, int room);

/// A sentence on why the run did not begin at the given start, or nothing.
QString describeMovedStart(const Solution& solution);

}  // namespace dwindle
