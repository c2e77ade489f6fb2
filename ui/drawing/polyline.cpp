#include "ui/drawing/polyline.h"

#include <algorithm>

namespace dwindle {

double lengthOf(const QList<QLineF>& line) {
    double length = 0;
    for (const QLineF& piece : line) {
        length += lengthOf(piece);
    }
    return length;
}

QPointF pointAlong(const QList<QLineF>& line, double distance) {
    distance = std::max(0.0, distance);
    for (const QLineF& piece : line) {
        const double length = lengthOf(piece);
        if (distance < length) {
            return piece.pointAt(distance / length);
        }
        distance -= length;
    }
    return line.back().p2();
}

void addPointsAlong(const QLineF& piece, int density, std::vector<QPointF>& points) {
    constexpr double spacing = 8;
    constexpr std::size_t mostPoints = 3000;
    const int count = static_cast<int>(density * lengthOf(piece) / spacing) + 1;
    for (int i = 0; i < count && points.size() < mostPoints; ++i) {
        points.push_back(piece.pointAt((i + 0.5) / count));
    }
}

double shareNearest(const QLineF& piece, QPointF point) {
    const QPointF along = piece.p2() - piece.p1();
    const double squared = QPointF::dotProduct(along, along);
    return squared > 0 ? std::clamp(QPointF::dotProduct(point - piece.p1(), along) / squared, 0.0, 1.0) : 0;
}

}  // namespace dwindle
