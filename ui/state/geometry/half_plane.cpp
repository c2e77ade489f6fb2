#include "ui/state/geometry/half_plane.h"

#include <algorithm>
#include <cmath>

#include "solver/method/point.h"

namespace dwindle {

HalfPlane HalfPlane::of(const PlaneView& view, const Vector& x, double c, const Vector& a) {
    const double steepness = safeNorm(a);
    const QPointF normal = view.project(a);
    const double rounding = 1e-13 * a.cwiseProduct(x).cwiseAbs().sum();
    return {view.place(x), c, normal.manhattanLength() > 1e-10 * steepness ? normal : QPointF(),
            rounding + 1e-9 * steepness * view.frame.x.size()};
}

std::optional<QLineF> HalfPlane::edgeAcross(const Frame& frame) const {
    if (!hasEdge()) {
        return std::nullopt;
    }
    const double length = std::hypot(normal.x(), normal.y());
    const QPointF unit(normal.x() / length, normal.y() / length);
    const QPointF middle(frame.x.middle(), frame.y.middle());
    const QPointF foot = middle - unit * (slackAt(middle) / length);
    const QPointF reach = QPointF(-unit.y(), unit.x()) * (frame.x.size() + frame.y.size());
    return QLineF(foot - reach, foot + reach);
}

void keepAllowedShares(double marginAtStart, double marginAtEnd, Span& shares) {
    if (!std::isfinite(marginAtStart) || !std::isfinite(marginAtEnd) ||
        (marginAtStart < 0 && marginAtEnd < 0)) {
        shares = {};
    } else if (marginAtStart < 0) {
        shares.low = std::max(shares.low, marginAtStart / (marginAtStart - marginAtEnd));
    } else if (marginAtEnd < 0) {
        shares.high = std::min(shares.high, marginAtStart / (marginAtStart - marginAtEnd));
    }
}

bool allAllow(std::span<const HalfPlane> sides, QPointF point) {
    return std::ranges::all_of(sides, [point](const HalfPlane& side) { return side.marginAt(point) >= 0; });
}

std::optional<QLineF> allowedPart(std::span<const HalfPlane> sides, const QLineF& line) {
    Span shares{0, 1};
    for (const HalfPlane& side : sides) {
        keepAllowedShares(side.marginAt(line.p1()), side.marginAt(line.p2()), shares);
    }
    return shares.isEmpty() ? std::nullopt
                            : std::optional(QLineF(line.pointAt(shares.low), line.pointAt(shares.high)));
}

std::vector<QPointF> allowedPart(std::span<const HalfPlane> sides, const Frame& frame) {
    const auto [x, y] = frame;
    std::vector<QPointF> corners{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}};
    for (const HalfPlane& side : sides) {
        std::vector<QPointF> kept;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const QLineF edge(corners[i], corners[(i + 1) % corners.size()]);
            const double from = side.marginAt(edge.p1());
            const double to = side.marginAt(edge.p2());
            if (from >= 0) {
                kept.push_back(edge.p1());
            }
            if ((from >= 0) != (to >= 0)) {
                kept.push_back(edge.pointAt(from / (from - to)));
            }
        }
        corners = std::move(kept);
    }
    return corners;
}

}  // namespace dwindle
