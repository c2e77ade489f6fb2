#include "solver/driver/better_scales.h"

#include <algorithm>
#include <limits>
#include <vector>

namespace dwindle {
namespace {

struct SizeRange {
    double low;
    double high;

    /// Zero says nothing of units.
    bool admits(double size) const { return size == 0 || (low <= size && size <= high); }
};

/// The sizes at which the method's fixed numbers, such as ε and the margins, do their work.
struct OrdinarySizes {
    SizeRange length;
    SizeRange function;
};

constexpr OrdinarySizes atStart{{1e-2, 1e5}, {1e-4, 1e8}};
constexpr OrdinarySizes underWay{{1e-2, 2e3}, {1e-3, 1e10}};
constexpr OrdinarySizes inTrouble{{1e-2, 1e3}, {1e-2, 1e10}};
// Once the units change at all, they may as well be good.
constexpr OrdinarySizes comfortable{{0.1, 1e2}, {0.1, 1e3}};
// Variables share one factor, which keeps the picture's angles, unless one differs this much from the rest.
constexpr double widestSpread = 1e3;
// Beyond this, a step in working units could overflow in the user's.
constexpr double longestLength = 1e30;
constexpr double mostBeyondReach = 1e2;
constexpr double wantedLength = 1.5;
constexpr double wantedFunctionSize = 10;
// A constraint this small is taken for an identity, whose rounding must not be magnified.
constexpr double roundingOfIdentity = 1e-15;

double powerOfTenNear(double value) {
    return std::pow(10.0, std::clamp(std::round(std::log10(value)), -100.0, 100.0));
}

/// The upper one of two; 0 of none.
double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values.empty() ? 0 : values[values.size() / 2];
}

/// The usual case, told from what the run has evaluated anyway.
bool looksOrdinary(const Point& at, Eigen::Index constraintCount, const OrdinarySizes& sizes) {
    const double length = at.x.lpNorm<Eigen::Infinity>();
    const double unit = length > 0 ? length : 1;
    bool isOrdinary = sizes.function.admits(unit * at.g.lpNorm<Eigen::Infinity>());
    for (const double coordinate : at.x) {
        isOrdinary = isOrdinary && sizes.length.admits(std::abs(coordinate));
    }
    for (Eigen::Index j = 0; j < constraintCount && isOrdinary; ++j) {
        const double slope = at.A.col(j).lpNorm<Eigen::Infinity>();
        const double miss = std::abs(at.violation(j));
        const double distance = slope > 0 ? miss / slope : 0;
        isOrdinary = sizes.function.admits(std::max(unit * slope, miss)) &&
                     (length > 0 ? distance <= sizes.length.high : sizes.length.admits(distance));
    }
    return isOrdinary;
}

/// One function round the point, by the magnitudes of its derivatives along each axis.
struct Profile {
    /// A constraint's distance from zero. f's value means nothing, as a constant may be added to it.
    double level;
    Vector slopes;
    Vector bends;

    double changeOver(const Vector& lengths) const {
        return (lengths.array() * (slopes.array() + bends.array() * lengths.array() / 2)).maxCoeff();
    }

    /// The size to bring near 1. Where that would make some curvature pass for zero, it is less.
    double sizeOver(const Vector& lengths) const {
        const double largest = changeOver(lengths);
        const Eigen::ArrayXd changes = bends.array() * lengths.array().square();
        const double gentlest = (changes > 1e-16 * largest).select(changes, largest).minCoeff();
        return std::min(largest, 1e8 * gentlest);
    }

    /// How large its terms are.
    double sizeAt(const Vector& x) const {
        const double size = std::max(level, changeOver(x.cwiseAbs()));
        // At the origin, only the depth of its own parabola gives a size.
        return size > 0 ? size
                        : (bends.array() > 0).select(slopes.array().square() / bends.array(), 0).maxCoeff();
    }

    /// How far along an axis it changes by this much. Not finite, or 0, where it cannot say.
    double reach(Eigen::Index axis, double change) const {
        return 2 * change /
               (slopes[axis] + std::sqrt(slopes[axis] * slopes[axis] + 2 * bends[axis] * change));
    }
};

/// The objective's first. A variable that a function meets only in products gets their mixed derivative.
std::vector<Profile> profilesAt(Evaluator& evaluator, const Point& at) {
    const Evaluator::Checking checking(evaluator);
    std::vector<Profile> profiles;
    Matrix W(at.x.size(), at.x.size());
    for (Eigen::Index j = -1; j < evaluator.functions().constraintCount(); ++j) {
        const bool isObjective = j < 0;
        evaluator.hessian(at.x, isObjective ? 1 : 0,
                          isObjective ? Vector::Zero(at.c.size()) : Vector(Vector::Unit(at.c.size(), j)), W);
        W = W.array().isFinite().select(W.cwiseAbs(), 0);
        const Vector slopes = isObjective ? at.g.cwiseAbs() : Vector(at.A.col(j).cwiseAbs());
        const Vector bends =
            (slopes.array() > 0 || W.diagonal().array() > 0).select(W.diagonal(), W.rowwise().maxCoeff());
        profiles.push_back({isObjective ? 0 : std::abs(at.c[j]), slopes, bends});
    }
    return profiles;
}

/// For each variable, its own size, or else how far it must move to matter. 0 where nothing tells.
Vector lengthsAt(const Point& at, const std::vector<Profile>& profiles) {
    std::vector<std::vector<double>> reaches(at.x.size());
    // Over a far greater length than a violated constraint's own, its violation would look like none.
    Vector longest = Vector::Constant(at.x.size(), std::numeric_limits<double>::infinity());
    for (Eigen::Index row = -1; const Profile& profile : profiles) {
        const bool isViolated = row >= 0 && at.violation(row) != 0;
        ++row;
        const double size = profile.sizeAt(at.x);
        for (Eigen::Index i = 0; i < at.x.size(); ++i) {
            if (const double reach = profile.reach(i, size); std::isnormal(reach)) {
                reaches[i].push_back(reach);
                longest[i] = isViolated ? std::min(longest[i], mostBeyondReach * reach) : longest[i];
            }
        }
    }
    Vector lengths(at.x.size());
    for (Eigen::Index i = 0; i < at.x.size(); ++i) {
        double reach = std::min(medianOf(reaches[i]), longest[i]);
        if (at.inequalities != nullptr) {
            const double width = at.inequalities->upper()[i] - at.inequalities->lower()[i];
            reach = reach == 0 && std::isfinite(width) ? width : std::min(reach, width);
        }
        lengths[i] = std::max(std::abs(at.x[i]), reach);
    }
    return lengths;
}

/// Nothing if all is within these sizes.
std::optional<Scales> scalesFor(const Point& at, const std::vector<Profile>& profiles, Vector lengths,
                                const OrdinarySizes& sizes) {
    std::vector<double> known;
    std::ranges::copy_if(lengths, std::back_inserter(known), [](double length) { return length > 0; });
    const double common = known.empty() ? 1 : medianOf(known);
    const bool areAlike = std::ranges::all_of(known, [&](double length) {
        return SizeRange{common / widestSpread, common * widestSpread}.admits(length);
    });
    lengths = (lengths.array() > 0).select(lengths, common);

    Scales scales{1, Vector(profiles.size() - 1), Vector(lengths.size())};
    for (Eigen::Index i = 0; i < lengths.size(); ++i) {
        const double length = areAlike ? common : lengths[i];
        scales.variables[i] =
            sizes.length.admits(length) ? 1 : powerOfTenNear(wantedLength / std::min(length, longestLength));
        lengths[i] = std::min(lengths[i], length);
    }
    const auto factorFor = [&](double size) {
        return sizes.function.admits(size) || !std::isfinite(size)
                   ? 1
                   : powerOfTenNear(wantedFunctionSize / size);
    };
    scales.objective = factorFor(profiles.front().sizeOver(lengths));
    for (Eigen::Index j = 0; j < scales.constraints.size(); ++j) {
        const double size = std::max(profiles[j + 1].changeOver(lengths), std::abs(at.violation(j)));
        scales.constraints[j] = size > roundingOfIdentity ? factorFor(size) : 1;
    }
    return changesNothing(scales) ? std::nullopt : std::optional(scales);
}

}  // namespace

bool changesNothing(const Scales& scales) {
    return scales.objective == 1 && (scales.constraints.array() == 1).all() &&
           (scales.variables.array() == 1).all();
}

std::optional<Scales> betterScales(Evaluator& evaluator, const Point& at, Occasion occasion) {
    const OrdinarySizes& sizes =
        occasion == Occasion::Start ? atStart : (occasion == Occasion::Review ? underWay : inTrouble);
    if (at.x.size() == 0 || (occasion != Occasion::Trouble &&
                             looksOrdinary(at, evaluator.functions().constraintCount(), sizes))) {
        return std::nullopt;
    }
    const std::vector<Profile> profiles = profilesAt(evaluator, at);
    Vector lengths = lengthsAt(at, profiles);
    if (occasion != Occasion::Start) {
        // Beside another's huge terms a variable may seem not to matter, but it keeps the digits that it has.
        lengths = lengths.cwiseMin(at.x.cwiseAbs().cwiseMax(1));
    }
    return scalesFor(at, profiles, lengths, sizes) ? scalesFor(at, profiles, lengths, comfortable)
                                                   : std::nullopt;
}

}  // namespace dwindle
