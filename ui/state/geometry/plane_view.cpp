#include "ui/state/geometry/plane_view.h"

namespace dwindle {

PlaneView PlaneView::of(const std::shared_ptr<const Model>& model, const Vector& through, Slice slice,
                        const Frame& frame) {
    PlaneView view{model, through, slice, frame};
    view.moveTo({}, view.origin);
    return view;
}

QPointF PlaneView::place(const Vector& x) const {
    return isSlice() ? slice.place(x) : project(x - origin);
}

QPointF PlaneView::project(const Vector& direction) const {
    return isSlice() ? slice.place(direction)
                     : QPointF(axes.col(0).dot(direction), axes.col(1).dot(direction));
}

bool PlaneView::holds(const Vector& x) const {
    return origin.size() <= 2 || (pointAt(place(x)) - x).norm() <= 1e-11 * (x.norm() + origin.norm());
}

void PlaneView::moveTo(QPointF point, Vector& x) const {
    if (!isSlice()) {
        const QPointF shift = point - place(x);
        x += shift.x() * axes.col(0) + shift.y() * axes.col(1);
        return;
    }
    x[slice.across] = point.x();
    if (x.size() > 1) {
        x[slice.up] = point.y();
    }
}

Vector PlaneView::pointAt(QPointF point) const {
    Vector x = origin;
    moveTo(point, x);
    return x;
}

bool PlaneView::hasPlaneOf(const PlaneView& other) const {
    // Not ==, by which an origin that holds NaN would differ from itself.
    return model == other.model && slice == other.slice && origin.size() == other.origin.size() &&
           axes.size() == other.axes.size() && axes == other.axes &&
           (origin.array() == other.origin.array() ||
            (origin.array().isNaN() && other.origin.array().isNaN()))
               .all();
}

}  // namespace dwindle
