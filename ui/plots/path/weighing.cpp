#include "ui/plots/path/weighing.h"

#include <cmath>
#include <numbers>

namespace dwindle {

double Weighing::meritOf(double f, const Vector& c, const Functions& functions) const {
    double squares = 0;
    for (int i = 0; i < c.size(); ++i) {
        const double violation = functions.isInequality(i) && c[i] > 0 ? 0 : c[i];
        squares += std::pow(violation * (scales.isRescaled() ? scales.constraints[i] : 1), 2);
    }
    return f + penalty * std::sqrt(squares) / scales.objective;
}

bool Weighing::operator==(const Weighing& other) const {
    return penalty == other.penalty && scales == other.scales &&
           isSamePoint(likelyLowest, other.likelyLowest);
}

QString nameOfWeighed(const Problem& problem) {
    return problem.sense == Sense::Maximise ? "f − νθ" : "f + νθ";
}

QPointF descendFrom(QPointF point, double spacing, const std::function<double(QPointF)>& function) {
    constexpr int rounds = 60;
    constexpr int directions = 24;
    double lowest = function(point);
    for (int round = 0; round < rounds; ++round) {
        const QPointF centre = point;
        for (int i = 0; i < directions; ++i) {
            // Each round is turned a little, so that some direction runs along a crease.
            const double angle = 2 * std::numbers::pi * (i + 0.382 * round) / directions;
            const QPointF tried = centre + spacing * QPointF(std::cos(angle), std::sin(angle));
            if (const double value = function(tried); value < lowest) {
                lowest = value;
                point = tried;
            }
        }
        spacing *= point == centre ? 0.8 : 1;
    }
    return point;
}

}  // namespace dwindle
