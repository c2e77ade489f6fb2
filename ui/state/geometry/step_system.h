#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

/// The linear system (2.3) that an iteration's p solves, in the user's units:
///     H p − A y = −g,   Aᵀp = −c
/// A and c hold the equations, the inequalities that the step keeps as equations, and the sides of a trust
/// region that it touches.
struct StepSystem {
    Vector g;
    Vector c;
    Matrix A;
    Matrix H;
    Vector p;
    Vector y;
    /// The method's row for each of A's first columns. Any further ones are sides of the box.
    std::vector<int> rows;
    /// Not so where the linearised constraints conflict, and p only comes as near as it can.
    bool isSolved = false;

    Matrix left() const;
    Vector right() const;
};

/// Empty where the moment has no step, or its H was not kept.
std::optional<StepSystem> stepSystemAt(const Moment& moment);

}  // namespace dwindle
