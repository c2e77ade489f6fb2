#pragma once

#include "ui/state/session/scene.h"

namespace dwindle {

/// A window on the plane through `origin` along the slice's two variables, or along `axes`.
struct PlaneView {
    std::shared_ptr<const Model> model;
    Vector origin;
    Slice slice;
    Frame frame;
    /// Two orthonormal columns, along which the coordinates count from `origin`. Empty for a slice.
    Matrix axes{};

    /// The slice's own coordinates of `through` do not matter: a move within the plane gives an equal view.
    static PlaneView of(const std::shared_ptr<const Model>& model, const Vector& through, Slice slice,
                        const Frame& frame);

    bool isSlice() const { return axes.size() == 0; }
    /// The orthogonal projections of a point, and of a direction.
    QPointF place(const Vector& x) const;
    QPointF project(const Vector& direction) const;
    /// Whether x lies in the plane, but for rounding.
    bool holds(const Vector& x) const;

    /// Moves x parallel to the plane, until it is placed at the point.
    void moveTo(QPointF point, Vector& x) const;
    Vector pointAt(QPointF point) const;
    bool hasPlaneOf(const PlaneView& other) const;
    bool operator==(const PlaneView& other) const { return hasPlaneOf(other) && frame == other.frame; }
};

}  // namespace dwindle
