#pragma once

#include <cmath>
#include <vector>

#include <QLineF>
#include <QList>

namespace dwindle {

/// Pixels cannot overflow, so this can do without the slow care of QLineF::length().
inline double lengthOf(const QLineF& piece) {
    return std::sqrt(piece.dx() * piece.dx() + piece.dy() * piece.dy());
}

double lengthOf(const QList<QLineF>& line);

/// The point so far along a line of many pieces.
QPointF pointAlong(const QList<QLineF>& line, double distance);

/// So many for every few pixels, until there are some thousands in all.
void addPointsAlong(const QLineF& piece, int density, std::vector<QPointF>& points);

/// How far along the piece, from 0 to 1, it comes nearest to the point.
double shareNearest(const QLineF& piece, QPointF point);

}  // namespace dwindle
