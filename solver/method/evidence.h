#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/model/functions.h"

namespace dwindle {

/// A feasible point, and f there.
struct FeasiblePoint {
    Vector x;
    double f = 0;
};

/// What the kind of a point was told from.
enum class KindEvidence {
    None,
    /// ∇²L on the feasible directions, of which a vertex has none.
    Curvature,
    /// Every function is linear, so a KKT point is a global minimum.
    Linearity,
    /// f itself, at feasible points nearby.
    NearbyValues
};

/// The points behind an ending, which a separate program can check. All is in the user's units.
struct Evidence {
    KindEvidence kind = KindEvidence::None;
    /// Feasible points round the end, the lowest first.
    std::vector<FeasiblePoint> nearby{};
    /// Another optimum of a linear programme.
    std::optional<FeasiblePoint> tie{};
    /// The first of the feasible points along which f falls without levelling off.
    std::vector<FeasiblePoint> fall{};
    /// The constraints and bounds that cannot all hold, by name. With these weights, which have the signs of
    /// multipliers, their gradients cancel and their values sum to less than zero.
    std::vector<std::string> conflict{};
    Vector conflictY{};
    Vector conflictZ{};
};

}  // namespace dwindle
