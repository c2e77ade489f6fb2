#include "solver/diagnosis/kink.h"

#include "solver/method/random.h"

namespace dwindle {
namespace {

// Across a kink a gradient changes as much over the short span as over the long one. Smooth, it changes a
// hundredth as much. Both are shares of the lengths.
constexpr double shortSpan = 1e-6;
constexpr double longSpan = 1e-4;

Vector randomDirection(Random& random, const Vector& lengths) {
    return lengths.unaryExpr([&](double length) { return length * random.normal(); });
}

/// By how much the gradient of f, and then of each row, differs between x − span and x + span.
Vector jumpsAcross(Evaluator& evaluator, const Point& at, const Vector& span, const Vector& lengths) {
    Point before = at;
    Point after = at;
    before.x -= span;
    after.x += span;
    evaluator.gradients(before);
    evaluator.gradients(after);
    Matrix differences(at.x.size(), at.c.size() + 1);
    differences << after.g - before.g, after.A - before.A;
    return differences.cwiseAbs().transpose() * lengths;
}

std::optional<std::string> kinkedFunction(Evaluator& evaluator, const Point& at, const Vector& lengths) {
    Random random(1);
    const Vector direction = randomDirection(random, lengths);
    const Vector near = jumpsAcross(evaluator, at, shortSpan * direction, lengths);
    const Vector wide = jumpsAcross(evaluator, at, longSpan * direction, lengths);
    const auto jumps = [&](Eigen::Index function, double size) {
        return near[function] > std::max(wide[function] / 2, 1e-6 * size);
    };
    if (jumps(0, at.g.cwiseAbs().dot(lengths))) {
        return evaluator.functions().objectiveName();
    }
    for (int j = 0; j < evaluator.functions().constraintCount(); ++j) {
        const double size = at.A.col(j).cwiseAbs().dot(lengths);
        if (jumps(j + 1, size) && at.c[j] - at.violation(j) <= longSpan * (size + near[j + 1])) {
            return evaluator.functions().constraintName(j);
        }
    }
    return std::nullopt;
}

/// Down along a crease: against the shortest blend of the gradients on its two sides.
Vector wayAlongCrease(Evaluator& evaluator, const Iterate& at, const Vector& lengths) {
    Random random(1);
    const Vector span = shortSpan * randomDirection(random, lengths);
    const auto gradientAt = [&](double side) {
        Point beside = at.point;
        beside.x += side * span;
        evaluator.gradients(beside);
        return Vector(at.space.nullBasis() * (at.space.nullBasis().transpose() * beside.g));
    };
    const Vector first = gradientAt(1);
    const Vector jump = gradientAt(-1) - first;
    return first + std::clamp(-first.dot(jump) / jump.squaredNorm(), 0.0, 1.0) * jump;
}

}  // namespace

std::optional<Kink> kinkAt(Evaluator& evaluator, const Iterate& at, double length) {
    const Evaluator::Checking checking(evaluator);
    const Vector lengths = at.point.x.cwiseAbs().cwiseMax(length);
    std::optional<std::string> function = kinkedFunction(evaluator, at.point, lengths);
    if (!function) {
        return std::nullopt;
    }
    return Kink{std::move(*function),
                compareSides(evaluator, at, longSpan * lengths, 0, wayAlongCrease(evaluator, at, lengths))};
}

}  // namespace dwindle
