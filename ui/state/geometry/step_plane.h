#pragma once

#include "ui/state/geometry/plane_view.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// The plane through the cursor's iterate that holds the move made from it, or at the end the start.
struct StepPlane {
    enum class Move { Step, Restoration, WholeRun };

    /// Its frame holds the move, and tells nothing of which trial is accepted.
    PlaneView view;
    Move move = Move::Step;
    /// Whether the axes are the move's null-space and range-space parts, by the equations and the active
    /// inequalities. Where one of those spaces is empty, they run along the move and across it.
    bool isSplit = false;
};

/// For a problem of at least two variables.
StepPlane stepPlaneAt(const Moment& moment);

}  // namespace dwindle
