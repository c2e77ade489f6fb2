#pragma once

#include <array>
#include <string_view>

#include "solver/method/record.h"
#include "tests/study/model_text.h"

/// Seeded problems whose answers are known, as each is built round its answer. Their data are whole numbers,
/// so that nothing is lost in typing them.
namespace dwindle::constructed {

struct Known {
    TypedProblem typed;
    Status status = Status::Converged;
    /// The least f, if there is one.
    double f = 0;
};

inline Vector wholeVector(ModelText& t, int n, int low, int high) {
    return Vector::NullaryExpr(n, [&] { return t.whole(low, high); });
}

/// It is never zero.
inline Vector wholeRow(ModelText& t, int n) {
    Vector row = wholeVector(t, n, -6, 6);
    row[t.whole(0, n - 1)] = 7;
    return row;
}

inline std::string squaredDistance(const Vector& from) {
    return ModelText::sum(static_cast<int>(from.size()),
                          [&](int i) { return joined("(", ModelText::x(i), " - (", from[i], "))^2"); });
}

/// A linear programme round a vertex, which is often degenerate or one of many.
inline Known vertex(ModelText& t) {
    const int n = t.whole(2, 6);
    const Vector point = std::pow(10.0, t.whole(0, 3)) * wholeVector(t, n, 0, 9);
    Vector cost = Vector::Zero(n);
    for (int row = 0, active = n + t.whole(0, 1), count = active + t.whole(0, 3); row < count; ++row) {
        const Vector normal = wholeRow(t, n);
        const bool isEquation = row == 0 && t.chance(0.4);
        cost += (row < active ? t.whole(0, 5) : 0) * normal;
        t.require(ModelText::linear(normal),
                  isEquation ? " = " : " >= ", normal.dot(point) - (row < active ? 0 : t.whole(1, 50)));
    }
    t.requireNonnegative(n);
    cost /= std::pow(10.0, t.whole(0, 3));
    t.typed.objective = ModelText::linear(cost);
    return {t.typed, Status::Converged, cost.dot(point)};
}

/// A convex problem round a KKT point. Every constraint has (1, …, 1) pointing into it, so multipliers exist.
inline Known kktPoint(ModelText& t) {
    const int n = t.whole(2, 6);
    const Vector point = wholeVector(t, n, -5, 5);
    Vector gradient = Vector::Zero(n);
    for (int row = 0, active = t.whole(1, n), count = active + t.whole(0, 3); row < count; ++row) {
        Vector normal = wholeRow(t, n);
        normal[0] += std::max(0.0, 2 - normal.sum());
        const double slack = row < active ? 0 : t.whole(1, 20);
        gradient += (row < active ? t.whole(0, 4) : 0) * normal;
        if (t.chance(0.5)) {
            t.require(squaredDistance(point + normal), " <= ", normal.squaredNorm() + slack);
        } else {
            t.require(ModelText::linear(normal), " >= ", normal.dot(point) - slack);
        }
    }
    // Each shape is convex, and is 1 with no slope at the point.
    t.typed.objective =
        ModelText::linear(gradient) + " + " + ModelText::sum(n, [&](int i) {
            const std::string u = joined("(", ModelText::x(i), " - (", point[i], "))");
            return std::array{joined("1 + ", u, "^2"), joined("1 + ", u, "^2 + ", u, "^4"),
                              joined("exp(", u, "/4) - ", u, "/4 + ", u, "^2/8")}[t.whole(0, 2)];
        });
    return {t.typed, Status::Converged, gradient.dot(point) + n};
}

/// Feasible at a point, and along a ray from it on which f falls.
inline Known ray(ModelText& t) {
    const int n = t.whole(2, 5);
    const Vector point = wholeVector(t, n, 0, 9);
    Vector way = wholeVector(t, n, 0, 3);
    way[0] = 1;
    const auto rowWithRate = [&](double rate) {
        Vector row = wholeRow(t, n);
        row[n - 1] = 7;
        row[0] += rate - row.dot(way);
        return row;
    };
    for (int row = 0, count = t.whole(1, n + 1); row < count; ++row) {
        const bool isEquation = row == 0 && t.chance(0.5);
        const Vector normal = rowWithRate(isEquation ? 0 : t.whole(0, 3));
        t.require(ModelText::linear(normal),
                  isEquation ? " = " : " >= ", normal.dot(point) - (isEquation ? 0 : t.whole(0, 9)));
    }
    t.requireNonnegative(n);
    t.typed.objective = ModelText::linear(rowWithRate(-t.whole(1, 5)));
    if (t.chance(0.3)) {
        t.typed.objective += " + (" + ModelText::linear(rowWithRate(0)) + ")^2";
    }
    return {t.typed, Status::Unbounded};
}

/// Its first constraints cannot all hold: two balls lie apart, or one row asks for more than the sum of the
/// others allows.
inline Known contradiction(ModelText& t) {
    const int n = t.whole(2, 5);
    const Vector point = wholeVector(t, n, 0, 9);
    if (t.chance(0.3)) {
        const Vector apart = wholeRow(t, n);
        t.require(squaredDistance(point), " <= ", t.whole(1, 9));
        t.require(squaredDistance(point + apart), " <= ", t.whole(1, 9));
    } else {
        Vector total = Vector::Zero(n);
        for (int left = t.whole(1, 3); left > 0; --left) {
            const Vector normal = wholeRow(t, n);
            total += normal;
            t.require(ModelText::linear(normal), t.chance(0.3) ? " = " : " <= ", normal.dot(point));
        }
        t.require(ModelText::linear(total), " >= ", total.dot(point) + t.whole(1, 9));
    }
    if (t.chance(0.5)) {
        t.requireNonnegative(n);
    }
    t.typed.objective = t.chance(0.5) ? ModelText::linear(wholeRow(t, n)) : squaredDistance(wholeRow(t, n));
    return {t.typed, Status::Infeasible};
}

struct Kind {
    std::string_view name;
    Known (*build)(ModelText&);

    Known problem(std::uint64_t seed) const {
        ModelText text(seed);
        return build(text);
    }
};

inline constexpr std::array<Kind, 4> kinds{
    {{"vertex", vertex}, {"KKT point", kktPoint}, {"ray", ray}, {"contradiction", contradiction}}};

}  // namespace dwindle::constructed
