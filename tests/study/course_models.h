#pragma once

#include <array>
#include <string_view>

#include "tests/study/model_text.h"

/// Seeded models of the kinds that a first course sets. Each is feasible, and its objective is bounded.
namespace dwindle::course {

using Text = ModelText;

/// Feasible by a chosen point, and bounded by a chosen dual point. Coefficients span four decades.
inline void linear(Text& t) {
    const int n = t.whole(3, 8);
    const double scale = t.size(1, 1e4);
    const Vector point = Vector::NullaryExpr(n, [&] { return t.chance(0.3) ? 0 : scale * t.size(0.1, 10); });
    Vector cost = Vector::NullaryExpr(n, [&] { return t.chance(0.3) ? 0 : t.size(0.03, 300); });
    for (int left = t.whole(2, n); left > 0; --left) {
        Vector row = Vector::NullaryExpr(n, [&] { return t.chance(0.4) ? 0 : t.sign() * t.size(0.03, 400); });
        row[t.whole(0, n - 1)] = t.size(0.03, 400);
        const bool isEquation = t.chance(0.4);
        const double slack = isEquation || t.chance(0.2) ? 0 : scale * t.size(0.1, 1000);
        t.require(Text::linear(row), isEquation ? " = " : " <= ", row.dot(point) + slack);
        cost -= (isEquation ? t.sign() : 1) * t.size(0.01, 2) * row;
    }
    t.requireNonnegative(n);
    t.typed.objective = Text::linear(cost);
}

/// Two sources meet in a pool of quality x3, which is sold to each market along with a third source.
inline void pooling(Text& t) {
    const int markets = t.whole(2, 3);
    const double thin = t.number(0.01, 0.03);
    const double rich = t.number(0.05, 0.06);
    const double direct = t.number(0.03, 0.05);
    const double directCost = t.whole(20, 26);
    const std::string pool = Text::sum(markets, [](int k) { return Text::x(3 + k); });
    const int thinCost = t.whole(14, 20);
    t.typed.objective = joined(thinCost, "*x1 + ", t.whole(24, 30), "*x2");
    t.require("x1 + x2 = ", pool);
    t.require(thin, "*x1 + ", rich, "*x2 = x3*(", pool, ")");
    for (int k = 0; k < markets; ++k) {
        const std::string mixed = Text::x(3 + k);
        const std::string own = Text::x(3 + markets + k);
        const double price = t.whole(28, 36);
        t.typed.objective += joined(" - ", price, "*", mixed, " - ", price - directCost, "*", own);
        t.require(mixed, " + ", own, " <= ", t.size(100, 9000));
        t.require("x3*", mixed, " + ", direct, "*", own, " >= ", t.number(0.02, 0.05), "*(", mixed, " + ",
                  own, ")");
    }
    t.requireNonnegative(3 + 2 * markets);
    t.require(thin, " <= x3 <= ", rich);
}

/// Least squares through noisy points of a decay, a saturation, a power law or a logistic curve.
inline void fit(Text& t) {
    const int kind = t.whole(0, 3);
    const double height = t.size(0.5, 200);
    const double offset = height * t.number(0.1, 1);
    const double span = kind == 1 ? t.size(2, 100) : t.size(2, 12);
    const double shape = t.number(0.3, 1.5);
    const int count = t.whole(7, 12);
    t.typed.objective = Text::sum(count, [&](int i) {
        const double at = Text::rounded(span * (i + 1) / count, 3);
        const std::array curves{joined("x1*exp(-x2*", at, ") + x3"),
                                joined("x1*", at, "/(x2 + ", at, ") + x3"), joined("x1*", at, "^x2 + x3"),
                                joined("x1/(1 + exp(x3 - x2*", at, "))")};
        const std::array values{height * std::exp(-3 * shape * at / span) + offset,
                                height * at / (shape * span / 3 + at) + offset,
                                height * std::pow(at, shape) + offset,
                                height / (1 + std::exp(3 - 8 * shape * at / span))};
        return joined("(", curves[kind], " - ", Text::rounded(values[kind] * (1 + 0.01 * t.normal()), 4),
                      ")^2");
    });
    t.requireNonnegative(3);
    t.startAt(Vector::Ones(3));
}

/// The least variance that gives a wanted return.
inline void portfolio(Text& t) {
    const int n = t.whole(3, 8);
    const Matrix loadings =
        Matrix::NullaryExpr(n, n + 1, [&] { return Text::rounded(0.08 * t.normal(), 2); });
    const Matrix covariance = loadings * loadings.transpose();
    const Vector returns = Vector::NullaryExpr(n, [&] { return t.number(0.02, 0.15); });
    const double budget = std::pow(10.0, t.whole(0, 6));
    t.typed.objective =
        Text::sum(n, [&](int i) { return joined(Text::x(i), "*(", Text::linear(covariance.col(i)), ")"); });
    t.require(Text::linear(Vector::Ones(n)), " = ", budget);
    t.require(Text::linear(returns), " >= ", budget * (0.7 * returns.mean() + 0.29 * returns.maxCoeff()));
    t.requireNonnegative(n);
}

inline void geometry(Text& t) {
    const double size = t.size(0.1, 1000);
    const double a = size * t.number(0.5, 3);
    const double b = size * t.number(0.5, 3);
    const int kind = t.whole(0, 4);
    if (kind == 0) {  // The cheapest can.
        t.typed.objective = joined("2*pi*x1*x2 + ", t.number(1, 4), "*pi*x1^2");
        t.require("pi*x1^2*x2 = ", 100 * a, "\nx1, x2 >= 0");
        t.startAt(Vector::Ones(2));
    } else if (kind == 1) {  // The largest open box.
        t.typed = {Sense::Maximise, "x1*x2*x3", "", "1, 1, 1"};
        t.require("x1*x2 + 2*x1*x3 + 2*x2*x3 <= ", 10 * a, "\n0 <= x1, x2, x3 <= ", 10 + 10 * a);
    } else if (kind == 2) {  // The nearest point of an ellipse.
        t.typed.objective = joined("(x1 - ", size * t.number(1, 6), ")^2 + (x2 - ", 2 * a, ")^2");
        t.require("x1^2/", a * a, " + x2^2/", b * b, " = 1");
        t.startAt(Vector::Ones(2));
    } else if (kind == 3) {  // The smallest circle round some points.
        t.typed.objective = "x3";
        for (int left = t.whole(3, 8); left > 0; --left) {
            const double across = size * t.number(0, 5);
            t.require("(x1 - ", across, ")^2 + (x2 - ", size * t.number(0, 5), ")^2 <= x3");
        }
    } else {  // The quickest way across two fields.
        t.typed.objective =
            joined("sqrt(", a * a, " + x1^2) + ", t.number(1.1, 3), "*sqrt(", b * b, " + x2^2)");
        t.require("x1 + x2 = ", size * t.number(1, 5));
    }
}

inline void economics(Text& t) {
    const int n = t.whole(2, 5);
    const Vector prices = Vector::NullaryExpr(n, [&] { return t.size(1, 80); });
    const double budget = t.size(50, 1e6);
    const int kind = t.whole(0, 4);
    std::string output = "1";
    for (int i = 0; i < n; ++i) {
        output += joined("*", Text::x(i), "^", t.number(0.3 / n, 0.95 / n));
    }
    const auto weighted = [&](const char* function) {
        return Text::sum(
            n, [&](int i) { return joined(t.number(0.5, 5), "*", function, "(", Text::x(i), ")"); });
    };
    if (kind < 3) {  // Utility within a budget.
        t.typed = {Sense::Maximise, kind == 0 ? output : weighted(kind == 1 ? "log" : "sqrt"), "", ""};
        t.require(Text::linear(prices), t.chance(0.5) ? " = " : " <= ", budget);
    } else if (kind == 3) {  // The least cost of an output.
        t.typed.objective = Text::linear(prices);
        t.require(output, " >= ", t.size(2, 200));
    } else {  // Order quantities that share a store.
        t.typed.objective = Text::sum(n, [&](int i) {
            return joined(t.size(1e3, 1e6), "/", Text::x(i), " + ", prices[i] / 20, "*", Text::x(i));
        });
        t.require(Text::linear(Vector::Ones(n)), " <= ", t.size(100, 5000));
    }
    t.requireNonnegative(n);
    t.startAt(Vector::Ones(n));
}

inline void equilibrium(Text& t) {
    const int n = t.whole(3, 7);
    const int kind = t.whole(0, 2);
    const std::string total = Text::linear(Vector::Ones(n));
    if (kind == 0) {  // Gibbs energy, with the atoms of two elements kept.
        t.typed.objective = Text::sum(n, [&](int i) {
            return joined(Text::x(i), "*(", t.number(-12, -4), " + log(", Text::x(i), "/(", total, ")))");
        });
        const double moles = t.size(0.1, 100);
        for (int element = 0; element < 2; ++element) {
            const Vector atoms =
                Vector::NullaryExpr(n, [&](Eigen::Index i) { return t.whole(i % 2 == element ? 1 : 0, 2); });
            t.require(Text::linear(atoms), " = ", moles * atoms.sum());
        }
        for (int i = 0; i < n; ++i) {
            t.require(Text::x(i), " >= 1e-6");
        }
        t.startAt(Vector::Ones(n));
    } else if (kind == 1) {  // Traffic on parallel roads.
        const double demand = t.size(10, 1e4);
        t.typed.objective = Text::sum(n, [&](int i) {
            const double capacity = demand * t.number(0.1, 0.5);
            return joined(t.whole(5, 40), "*(", Text::x(i), " + ", 0.03 * capacity, "*(", Text::x(i), "/",
                          capacity, ")^5)");
        });
        t.require(total, " = ", demand);
        t.requireNonnegative(n);
    } else {  // Weights on stiffening springs, above a floor.
        const double stiffness = t.size(10, 1e4);
        t.typed.objective = Text::sum(n, [&](int i) {
            const std::string stretch = joined("(", Text::x(i), i > 0 ? " - " + Text::x(i - 1) : "", ")");
            const double weight = 9.81 * t.size(0.5, 20);
            return joined(stiffness * t.number(0.5, 2), "*(", stretch, "^2 + ", stretch, "^4) - ", weight,
                          "*", Text::x(i));
        });
        t.require(Text::x(n - 1), " <= ", t.size(0.05, 5));
    }
}

/// A cart or a pendulum, brought near to rest by a limited force. Each step has a force, a speed and a place.
inline void control(Text& t) {
    const int steps = t.whole(3, 7);
    const double dt = t.number(0.1, 0.6);
    const bool swings = t.chance(0.5);
    const double first = swings ? t.number(0.3, 2.5) : t.size(1, 500);
    const double drag = t.chance(0.5) ? t.number(0.01, 0.3) : 0;
    const double effort = t.size(0.01, 10);
    const double limit = first * t.number(0.2, 3);
    std::string speed = "0";
    std::string place = joined(first);
    t.typed.objective = Text::sum(steps, [&](int k) {
        const std::string force = Text::x(3 * k);
        t.require(Text::x(3 * k + 1), " = ", speed, " + ", dt, "*(", force, " - ", drag, "*", speed,
                  swings ? " - sin(" + place + "))" : ")");
        speed = Text::x(3 * k + 1);
        t.require(Text::x(3 * k + 2), " = ", place, " + ", dt, "*", speed);
        place = Text::x(3 * k + 2);
        t.require(-limit, " <= ", force, " <= ", limit);
        return joined(effort, "*", force, "^2 + ", k + 1 == steps ? 20 : 1, "*(", speed, "^2 + ", place,
                      "^2)");
    });
}

struct Family {
    std::string_view name;
    void (*write)(Text&);

    TypedProblem model(std::uint64_t seed) const {
        Text text(seed);
        write(text);
        return text.typed;
    }
};

inline constexpr std::array<Family, 8> families{{{"linear", linear},
                                                 {"pooling", pooling},
                                                 {"fit", fit},
                                                 {"portfolio", portfolio},
                                                 {"geometry", geometry},
                                                 {"economics", economics},
                                                 {"equilibrium", equilibrium},
                                                 {"control", control}}};

}  // namespace dwindle::course
