#pragma once

#include <functional>
#include <optional>

#include "ui/state/geometry/plane_view.h"

namespace dwindle {

/// Turns the contours of f into those of the merit function f + νθ.
struct Weighing {
    double penalty = 0;
    /// The units that ν and θ are in.
    Scales scales;
    /// Where the lowest point may well be. In the crease along a constraint, no search would find it.
    Vector likelyLowest;

    /// In the units of f, as it is minimised.
    double meritOf(double f, const Vector& c, const Functions& functions) const;

    bool operator==(const Weighing& other) const;
};

/// "f + νθ", or "f − νθ" for an objective that is maximised.
QString nameOfWeighed(const Problem& problem);

/// Closes in on a local minimum from a node of a grid with this spacing.
QPointF descendFrom(QPointF point, double spacing, const std::function<double(QPointF)>& function);

}  // namespace dwindle
