#pragma once

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>
#include <string>
#include <vector>

#include "solver/method/random.h"
#include "solver/model/formula_reader.h"

namespace dwindle {

/// Writes its parts one after another.
template <typename... Parts>
std::string joined(const Parts&... parts) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(15);
    (text << ... << parts);
    return text.str();
}

/// A seeded problem in x1, x2, …, as it is being typed.
class ModelText {
public:
    explicit ModelText(std::uint64_t seed) : random_(seed) {}

    int whole(int low, int high) { return low + static_cast<int>(random_.uniform() * (high - low + 1)); }
    bool chance(double share) { return random_.uniform() < share; }
    double sign() { return chance(0.5) ? 1 : -1; }
    /// These have two digits, as the numbers of an exercise do. A size is spread evenly over its decades.
    double number(double low, double high) { return rounded(low + (high - low) * random_.uniform(), 2); }
    double size(double low, double high) { return rounded(low * std::pow(high / low, random_.uniform()), 2); }
    double normal() { return random_.normal(); }

    static double rounded(double value, int digits) {
        const double unit = std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - digits);
        return value == 0 ? 0 : std::round(value / unit) * unit;
    }

    /// Counted from 0.
    static std::string x(int index) { return joined("x", index + 1); }

    /// term(0) + term(1) + …
    static std::string sum(int count, const auto& term) {
        std::string text;
        for (int i = 0; i < count; ++i) {
            text += joined(i > 0 ? " + " : "", term(i));
        }
        return text;
    }

    static std::string linear(const Vector& weights) {
        return sum(static_cast<int>(weights.size()),
                   [&](int i) { return joined("(", weights[i], ")*", x(i)); });
    }

    template <typename... Parts>
    void require(const Parts&... parts) {
        typed.constraints += joined(parts..., "\n");
    }

    void requireNonnegative(int count) {
        for (int i = 0; i < count; ++i) {
            require(x(i), " >= 0");
        }
    }

    void startAt(const Vector& start) {
        typed.start.clear();
        for (const double value : start) {
            typed.start += joined(typed.start.empty() ? "" : ", ", value);
        }
    }

    TypedProblem typed;

private:
    Random random_;
};

}  // namespace dwindle
